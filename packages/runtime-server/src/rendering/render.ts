import type { ComponentClass } from '../../../core/src/component/base-component.js';
import type { Props } from '../../../core/src/component/props.js';
import { PAGE_END_MARKER, startMarker, withoutMarkers } from '../../../core/src/html/markers.js';
import type { Container } from '../../../core/src/injection/container.js';
import type { RenderLimits } from './budget.js';
import { joinChunks } from './chunks.js';
import { component, NO_SLOTS } from './component.js';
import { fillHole, type Frame } from './frame.js';
import { Rendering } from './rendering.js';
import { scopedLinks, type RenderStyles } from './styles.js';
import type { View, ViewTable } from './view.js';

export type { ViewTable };

export interface RenderOptions {
  views: ViewTable;
  container: Container;
  props?: Props;
  /** Given for a routed page, which is always a whole document that the browser can hydrate. */
  page?: {
    /** What `<ViewiAssets />` prints. Called after every component has settled. */
    assets(): string;
  };
  /** Given if the application has stylesheets. */
  styles?: RenderStyles;
  limits?: RenderLimits;
  /** Ends the render with the signal's reason. */
  signal?: AbortSignal;
  /** Takes the errors that an `<ErrorBoundary>` contained. */
  onError?(error: unknown): void;
}

const PLAIN_HEAD =
  '<!DOCTYPE html><html><head><meta charset="utf-8">' +
  '<meta name="viewport" content="width=device-width, initial-scale=1">';

/**
 * Renders a component once all that it waits for has come, and gives its HTML in pieces. Rejects
 * with the first failure.
 */
export async function render(type: ComponentClass, options: RenderOptions): Promise<string[]> {
  const { views, container, page, signal, styles, limits } = options;
  const view = views.byClass.get(type);
  if (!view) {
    throw new TypeError(
      `${type.name} is not a compiled component: it needs ${type.name}.html beside it.`,
    );
  }
  signal?.throwIfAborted();

  styles?.use(view.name);
  const onContained = (error: unknown): void => options.onError?.(error);
  const rendering = new Rendering(views, container, onContained, styles, limits);
  const frame: Frame = {
    rendering,
    chunks: [],
    link: undefined,
    select: undefined,
    guard: rendering,
    depth: 0,
  };
  const abort = (): void => rendering.fail(signal!.reason);
  signal?.addEventListener('abort', abort);
  try {
    if (page && views.startUp.length > 0) {
      rendering.waitFor(startUp(rendering), rendering);
      await rendering.finish();
    }
    const chain = layoutChain(view);
    for (const member of chain) rendering.outermost.add(member);
    const needsDocument = page && !chain.at(-1)!.isDocument;
    fillHole(frame, (out) => {
      if (needsDocument) out = `${scopedLinks(PLAIN_HEAD, frame)}</head><body>${startMarker()}`;
      out = component(view, options.props ?? {}, NO_SLOTS, out, frame);
      return needsDocument ? `${out}${PAGE_END_MARKER}</body></html>` : out;
    });
    await rendering.finish();
  } finally {
    signal?.removeEventListener('abort', abort);
  }
  const pieces = joinChunks(frame.chunks, () => page?.assets() ?? '');
  rendering.budget.checkLength(pieces.reduce((length, piece) => length + piece.length, 0));
  return page ? pieces : [withoutMarkers(pieces.join(''))];
}

async function startUp(rendering: Rendering): Promise<void> {
  for (const service of rendering.views.startUp) {
    if (rendering.isLive()) await rendering.container.get(service).setUp();
  }
}

function layoutChain(view: View): View[] {
  return view.layout ? [view, ...layoutChain(view.layout())] : [view];
}
