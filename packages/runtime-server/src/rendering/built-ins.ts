import { END_MARKER, startMarker } from '../../../core/src/html/markers.js';
import { fingerprint, toText } from '../../../core/src/html/text.js';
import type { Chunk } from './chunks.js';
import { fillHole, openHole, type Frame, type Guard } from './frame.js';
import type { Content } from './view.js';

export function rawHtml(value: unknown): string {
  const html = toText(value);
  return startMarker(fingerprint(html)) + html + END_MARKER;
}

export function assets(out: string, frame: Frame): string {
  frame.chunks.push(out + startMarker(), { kind: 'assets' });
  return END_MARKER;
}

export function portalOutlet(name: unknown, out: string, frame: Frame): string {
  frame.chunks.push(out + startMarker(), { kind: 'outlet', name: toText(name) });
  return END_MARKER;
}

/** The id ties the portal's own place to its content in the outlet. */
export function portal(to: unknown, content: Content, out: string, frame: Frame): string {
  const id = frame.rendering.nextId();
  const chunks: Chunk[] = [];
  const html = content(startMarker(`portal-${id}`), { ...frame, chunks }) + END_MARKER;
  frame.rendering.budget.addHtml(out + html);
  chunks.push(html);
  frame.chunks.push(out + startMarker(id), { kind: 'portal', to: toText(to), chunks });
  return END_MARKER;
}

export function delayRender(content: Content, out: string, frame: Frame): string {
  frame.rendering.budget.addHole(out);
  const hole = openHole(out, frame);
  frame.rendering.delayed.push(() => fillHole(hole, content));
  return '';
}

export function errorBoundary(
  content: Content | undefined,
  fallback: Content | undefined,
  out: string,
  frame: Frame,
): string {
  frame.rendering.budget.addHole(out);
  const hole = openHole(out, frame);
  let hasFailed = false;
  const guard: Guard = {
    isLive: () => !hasFailed && frame.guard.isLive(),
    fail(error) {
      if (!guard.isLive()) return;
      hasFailed = true;
      frame.rendering.onContained(error);
      hole.chunks.length = 0;
      fillHole(openHole(startMarker('!'), hole), (start, at) => fallback?.(start, at, error) ?? '');
    },
  };
  // The content has a hole of its own, so that whatever it writes after a failure is dropped.
  if (content) fillHole({ ...openHole(startMarker(), hole), guard }, content);
  else hole.chunks.push(startMarker());
  return END_MARKER;
}
