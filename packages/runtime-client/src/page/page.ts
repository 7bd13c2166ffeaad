import type { Container } from '../../../core/src/injection/container.js';
import { Mount } from '../components/mount.js';
import type { Tag, View } from '../components/view.js';
import { pageRegionIn } from '../dom/markers.js';
import { moveInto, offscreen, type Region } from '../dom/region.js';
import { Owner } from '../reactivity/owner.js';
import { canKeep, prepareLayout, type LayoutChange } from './kept-layout.js';
import { Load } from './load.js';

export interface Page {
  readonly instance: object;
  readonly container: Container;
  /** The page, then its layouts from the inside out. They share one region. */
  readonly chain: Mount[];
  readonly place: Region;
}

export interface PreparedPage {
  /** Rejects if the page throws, or if it needs another document. */
  ready: Promise<void>;
  /** Swaps the DOM, destroys the old page and runs the `rendered` hooks. */
  commit(): Page;
  discard(): void;
}

/** Adopts the document. A part that fails is reported and left as the server sent it. */
export async function hydratePage(view: View, container: Container): Promise<Page> {
  const load = new Load({ container });
  const place = pageRegionIn(document.body);
  const chain: Mount[] = [];
  mountChain(chain, new Owner(undefined, load), view, {}, place, () => false);
  await load.settle();
  load.close();
  return { instance: chain[0].instance, container, chain, place };
}

/** Builds the next page outside the document, while `current` stays in it. */
export function preparePage(view: View, container: Container, current: Page): PreparedPage {
  const load = new Load({ container });
  const root = new Owner(undefined, load);
  const staged = offscreen(current.place);
  const chain: Mount[] = [];
  let kept: Mount[] = [];
  let change: LayoutChange | undefined;

  const keepLayout = (layout: View, tag: Tag, parent: Mount): boolean => {
    const index = current.chain.findLastIndex((mount) => mount.view === layout);
    const candidates = current.chain.slice(index);
    if (index < 1 || !candidates.every(canKeep)) return false;
    kept = candidates;
    change = prepareLayout(kept[0], tag, parent);
    return true;
  };

  const ready = new Promise<void>((resolve, reject) => {
    if (view.document !== current.chain[0].view.document) throw new Error('Another document');
    root.onError = reject;
    mountChain(chain, root, view, {}, staged, keepLayout);
    load.settle().then(resolve, reject);
  });

  return {
    ready,
    commit() {
      root.onError = undefined;
      for (const mount of current.chain) {
        if (kept.includes(mount)) mount.load.session.container = container;
        else mount.dispose();
      }
      if (change) change.commit();
      else moveInto(staged, current.place);
      load.close();
      return {
        instance: chain[0].instance,
        container,
        chain: [...chain, ...kept],
        place: current.place,
      };
    },
    discard() {
      change?.discard();
      for (const mount of chain) mount.dispose();
    },
  };
}

/** Layouts are not owned by the page that names them, since they may outlive it. */
function mountChain(
  chain: Mount[],
  parent: Owner,
  view: View,
  tag: Tag,
  place: Region,
  keepLayout: (view: View, tag: Tag, parent: Mount) => boolean,
): void {
  const mount = new Mount(parent, view, tag, place.isServerMade ? `v-${view.name}` : undefined);
  if (chain.push(mount) > 1) mount.outlets = new Set();
  if (view.hasLayout) {
    mount.mountLayout = (layout, layoutTag) => {
      mount.mountLayout = undefined;
      if (!keepLayout(layout, layoutTag, mount))
        mountChain(chain, mount, layout, layoutTag, place, keepLayout);
    };
  }
  mount.start(place);
}
