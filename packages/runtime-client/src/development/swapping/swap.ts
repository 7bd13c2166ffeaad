import type { BrowserViewUpdate } from '../../../../core/src/development/protocol.js';
import type { Mount } from '../../components/mount.js';
import type { Tag, View } from '../../components/view.js';
import { clear } from '../../dom/region.js';
import { flush } from '../../reactivity/scheduler.js';
import { rememberHeldElements } from './held-elements.js';
import { failed, renderTracked, tracked, type Tracked } from './mounts.js';
import { ownersOf, withSpares } from './spares.js';

/** Runs the new templates of views that have been replaced. `false` asks for a reload. */
export function swapViews(changes: ReadonlyMap<View, BrowserViewUpdate>): boolean {
  for (const { site } of tracked.values()) {
    const moves = site && changes.get(site[0].view)?.moves;
    if (moves) site[1] = moves[site[1]] ?? -1;
  }

  const redoHooks = rememberHeldElements();
  // The outermost go first, so no slot is filled by a template that is about to be replaced.
  const stale = [...staleMounts(changes)]
    .map((entry) => ({ entry, depth: ownersOf(entry.mount).length }))
    .sort((a, b) => a.depth - b.depth);
  for (const { entry } of stale) {
    if (entry.mount.isDisposed) continue;
    if (!renderAgain(entry)) return false;
    for (const [element, name, value] of changes.get(entry.mount.view)?.rootAttributes ?? []) {
      setRootAttribute(document.querySelector(element)!, name, value);
    }
  }
  redoHooks();
  return true;
}

function staleMounts(changes: ReadonlyMap<View, unknown>): Set<Tracked> {
  const stale = new Set([...tracked.values()].filter(({ mount }) => changes.has(mount.view)));
  // The boundary that ended a component for its error gets another try.
  for (const mount of failed) {
    if (!changes.has(mount.view)) continue;
    failed.delete(mount);
    const survivor = ownersOf(mount).find((owner) => tracked.has(owner as Mount));
    if (survivor) stale.add(tracked.get(survivor as Mount)!);
  }
  return stale;
}

function renderAgain({ mount, place, site, run }: Tracked): boolean {
  // One that still waits for its data will find the new template.
  if (!run) return true;
  const { document, hasLayout } = mount.view;
  if (!site && (document !== run.document || hasLayout !== run.hasLayout)) return false;

  let isSameLayout = true;
  const keepLayout = (view: View, tag: Tag): void => {
    const layout = [...tracked.values()].find((each) => !each.site && each.mount.parent === mount);
    isSameLayout = layout?.mount.view === view;
    if (isSameLayout) layout!.mount.setTag(tag, false);
  };
  const sharesPlace = !site && hasLayout;

  withSpares(madeByTemplateOf(mount), mount, () => {
    run.owner.dispose();
    if (!sharesPlace) clear(place);
    renderTracked(mount, place, sharesPlace ? keepLayout : undefined);
    flush();
  });
  return isSameLayout;
}

/** The components of its own tags, and those in the content that its slots show. */
function madeByTemplateOf(host: Mount): Tracked[] {
  const around = new Set(ownersOf(host));
  return [...tracked.values()].filter(
    ({ mount, site }) => site && around.has(site[0]) && ownersOf(mount.parent).includes(host),
  );
}

function setRootAttribute(element: HTMLElement, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (name === 'style') element.style.cssText = value;
  else element.setAttribute(name, value);
}
