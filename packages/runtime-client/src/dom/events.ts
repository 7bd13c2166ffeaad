import { hooks } from '../development/hooks.js';
import { onDispose } from '../reactivity/owner.js';

type Handler = (event: Event) => unknown;
type Handlers = Record<string, Handler | undefined>;
/** Counts the targets on its path whose delegated handlers have had their turn. */
type Travelling = Event & { $visited?: number };

/** The root that listens for each key. `document.open()` and test environments swap it. */
const roots: Record<string, Element | undefined> = {};

/**
 * For events that bubble: one listener for the page, and a property on each element. `key` is the
 * event's type after a `$`.
 */
export function delegate(element: Element, key: string, handler: Handler): void {
  (element as unknown as Handlers)[key] = handler;
  const root = document.documentElement;
  if (roots[key] === root) return;
  roots[key] = root;
  const type = key.slice(1);
  // Below `document`, so that `.stop` also hides the event from listeners there.
  root.addEventListener(type, dispatch);
  root.addEventListener(type, begin, true);
}

function begin(event: Travelling): void {
  event.$visited = 0;
  // A script may send one of these events without letting it bubble.
  if (!event.bubbles) dispatch(event);
}

/** Runs the delegated handlers that are still due below `limit`. Says whether one stopped the event. */
function dispatch(event: Travelling, limit?: EventTarget): boolean {
  for (const target of event.composedPath().slice(event.$visited)) {
    if (target === limit) break;
    event.$visited!++;
    const handler = (target as unknown as Handlers)[`$${event.type}`];
    if (handler) {
      Object.defineProperty(event, 'currentTarget', { configurable: true, value: target });
      try {
        handler(event);
      } catch (error) {
        // As with listeners of their own, the handlers further up still run.
        console.error(error);
        if (VIEWI_DEV) hooks.failed?.(error);
      }
      delete (event as { currentTarget?: unknown }).currentTarget;
    }
    if (event.bubbles && !(handler && event.cancelBubble)) continue;
    event.$visited = Infinity;
    break;
  }
  return event.$visited === Infinity;
}

/** A listener of the target's own, which takes its turn among the delegated handlers. */
export function listen(
  target: EventTarget,
  type: string,
  handler: Handler,
  options?: AddEventListenerOptions,
): void {
  const listener = (event: Travelling): void => {
    const mayBeLate = event.$visited !== undefined && event.eventPhase === event.BUBBLING_PHASE;
    if (mayBeLate && dispatch(event, target)) event.stopImmediatePropagation();
    else handler(event);
  };
  target.addEventListener(type, listener, options);
  onDispose(() => target.removeEventListener(type, listener, options));
}

/** For `load` and `error` on an image, which may have come before the script did. */
export function listenToImage(image: HTMLImageElement, type: string, handler: Handler): void {
  let hasFired = false;
  const handle: Handler = (event) => {
    hasFired = true;
    return handler(event);
  };
  listen(image, type, handle);
  if (!image.isConnected || !image.complete || !image.currentSrc) return;
  // The real event may still be on its way, so it gets a turn first.
  const timer = setTimeout(() => {
    if (!hasFired && image.naturalWidth > 0 === (type === 'load'))
      image.dispatchEvent(new Event(type));
  });
  onDispose(() => clearTimeout(timer));
}
