import type { ComponentLink } from '../../../core/src/component/link.js';
import { PIECE_LENGTH, type Chunk } from './chunks.js';
import type { Rendering } from './rendering.js';

/** Where a piece of a template is being rendered. It is copied, never changed. */
export interface Frame {
  readonly rendering: Rendering;
  /** What precedes the `out` string that is being built. */
  readonly chunks: Chunk[];
  /** The nearest component that has a link. */
  readonly link: ComponentLink | undefined;
  /** The model of the enclosing `<select>`. */
  readonly select: { value: unknown } | undefined;
  /** The nearest error boundary, or else the whole render. */
  readonly guard: Guard;
  /** How many recursive or dynamic tags enclose it. */
  readonly depth: number;
}

export interface Guard {
  fail(error: unknown): void;
  /** False once what it guards has failed, so the work that is left can be dropped. */
  isLive(): boolean;
}

/** Sets the HTML so far aside once it is long, since short strings are cheaper to encode. */
export function keepShort(out: string, frame: Frame): string {
  if (out.length < PIECE_LENGTH) return out;
  frame.rendering.budget.addHtml(out);
  frame.chunks.push(out);
  return '';
}

/** The frame for a tag that can lead back to itself, which only its data keeps from doing so. */
export function descend(name: string, frame: Frame): Frame {
  const { rendering, chunks, link, select, guard, depth } = frame;
  rendering.budget.addRecursiveTag(name, depth);
  return { rendering, chunks, link, select, guard, depth: depth + 1 };
}

/** Leaves a hole after `out`, and gives the frame that fills it. The caller goes on from `''`. */
export function openHole(out: string, frame: Frame): Frame {
  const chunks: Chunk[] = [];
  frame.chunks.push(out, chunks);
  return { ...frame, chunks };
}

export function fillHole(hole: Frame, render: (out: string, frame: Frame) => string): void {
  if (!hole.guard.isLive()) return;
  try {
    const html = render('', hole);
    hole.rendering.budget.addHtml(html);
    hole.chunks.push(html);
  } catch (error) {
    hole.guard.fail(error);
  }
}
