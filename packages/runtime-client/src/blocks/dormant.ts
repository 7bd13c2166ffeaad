import type { Props } from '../../../core/src/component/props.js';
import { component } from '../components/component.js';
import type { Tag, View } from '../components/view.js';
import { hooks } from '../development/hooks.js';
import { holdInput } from '../dom/held-input.js';
import { nodesIn, parentOf, type Region } from '../dom/region.js';
import { withUnusedCalls } from '../http/page-state.js';
import { Load, whenShown } from '../page/load.js';
import { cell, read, write } from '../reactivity/cell.js';
import { effect } from '../reactivity/effect.js';
import { currentOwner, onDispose, Owner } from '../reactivity/owner.js';

/** Calls `wake` when it is time, and returns a function that stops waiting. */
type Trigger = (wake: () => void, place: Region) => () => void;

/** `hydrate="visible"`. It starts a little before the component scrolls into view. */
export const whenVisible: Trigger = (wake, place) => {
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && wake(),
    { rootMargin: '200px' },
  );
  const roots = nodesIn(place).filter((node): node is Element => node.nodeType === 1);
  // An element with `display: contents` has no box, but its children do.
  const boxes = roots.flatMap((root) => [root, ...root.children]);
  for (const box of boxes.length > 0 ? boxes : [parentOf(place) as Element]) observer.observe(box);
  return () => observer.disconnect();
};

/** `hydrate="idle"`. */
export const whenIdle: Trigger = (wake) => {
  // Safari has no idle callbacks.
  if (!('requestIdleCallback' in globalThis)) {
    const timer = setTimeout(wake, 200);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(wake, { timeout: 2000 });
  return () => cancelIdleCallback(request);
};

/** A component whose code is loaded, and whose HTML is adopted, later than the page's. */
export function dormant(
  place: Region,
  trigger: Trigger,
  loadView: () => Promise<{ view: View }>,
  tag: Tag,
): void {
  if (VIEWI_DEV && hooks.viewBefore?.(tag)) return component(place, hooks.viewBefore(tag)!, tag);
  const parent = currentOwner();
  const mountIn = (owner: Owner, view: View, given: Tag): void => {
    if (!owner.isDisposed) owner.run(() => component(place, view, given));
  };
  // With no HTML from the server there is nothing to show meanwhile, so it does not wait.
  if (!place.isServerMade) {
    return parent.load.waitFor(
      loadView().then(({ view }) => mountIn(parent, view, tag)),
      parent,
    );
  }

  const load = new Load(parent.load.session);
  const owner = new Owner(parent, load);
  parent.own(owner);

  let wake!: () => void;
  const woken = new Promise<void>((resolve) => (wake = resolve));
  const release = holdInput(place, wake);
  onDispose(() => release(false));
  const pageShown = new Promise<void>((resolve) => {
    whenShown(() => {
      const stop = trigger(wake, place);
      onDispose(stop);
      void woken.then(stop);
      // The page's own hydration ends first, and with it its use of the server's answers.
      setTimeout(resolve);
    });
  });

  // It hydrates with the props that the server had, and then catches up. A change wakes it.
  let sentProps: Props | undefined;
  const isAwake = cell(false);
  const props = (): Props => (read(isAwake) ? tag.props?.() : sentProps) ?? {};
  const watcher = effect(() => {
    if (sentProps) wake();
    else sentProps = tag.props?.() ?? {};
  });

  const hydrate = async (): Promise<void> => {
    const [{ view }] = await Promise.all([woken.then(loadView), pageShown]);
    watcher.dispose();
    await withUnusedCalls(() => {
      mountIn(owner, view, { ...tag, props });
      return load.settle();
    });
    write(isAwake, true);
    load.close();
  };
  // If its code cannot be had, its HTML stays, and links and forms in it work as plain HTML.
  const hydrated = hydrate()
    .catch(reportError)
    .finally(() => release(true));
  if (VIEWI_DEV) hooks.sleeps?.(() => (wake(), hydrated));
}
