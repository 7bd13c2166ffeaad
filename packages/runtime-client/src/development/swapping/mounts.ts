// Keeps a record of every living component, and of what its template made.
import { Mount } from '../../components/mount.js';
import type { Tag, View } from '../../components/view.js';
import { firstIn, parentOf, region, type Region } from '../../dom/region.js';
import type { Load } from '../../page/load.js';
import { Owner } from '../../reactivity/owner.js';
import { takeSpare } from './spares.js';

export interface Tracked {
  readonly mount: Mount;
  readonly place: Region;
  /** A page and its layouts have none. */
  site?: Tag['site'];
  /** The last run of its template. */
  run?: { owner: Owner; render: View['render']; document?: string; hasLayout?: boolean };
}

export const tracked = new Map<Mount, Tracked>();

/** The components that an error has passed through. A boundary may have ended them since. */
export const failed = new Set<Mount>();

let firstLoad: Load | undefined;

export function isHydrated(): boolean {
  return firstLoad?.isOpen === false;
}

export function mountTracked(
  owner: Owner,
  view: View,
  tag: Tag,
  place: Region,
  uid: string | undefined,
): void {
  const spare = takeSpare(owner, view, tag, place);
  const { mount, place: own } =
    spare ?? track({ mount: new Mount(owner, view, tag, uid), place: enclose(place) }, tag);
  // It may be given to another owner before this one ends.
  owner.own({ dispose: () => void (mount.parent === owner && mount.dispose()) });
  if (!spare) mount.start(own);
}

/** Runs a template under an owner of its own, so that its work can end while the instance lives. */
export function renderTracked(mount: Mount, place: Region, mountLayout = mount.mountLayout): void {
  const { render, document, hasLayout } = mount.view;
  const owner = Object.assign(new Owner(mount), { mountLayout });
  firstLoad ??= mount.load;
  mount.own(owner);
  owner.onError = (error) => {
    failed.add(mount);
    mount.fail(error);
  };
  (tracked.get(mount) ?? track({ mount, place })).run = { owner, render, document, hasLayout };
  owner.run(() => render(place, mount.instance, mount));
}

function track(entry: Tracked, tag?: Tag): Tracked {
  entry.site = tag?.site && [...tag.site];
  tracked.set(entry.mount, entry);
  entry.mount.own({ dispose: () => tracked.delete(entry.mount) });
  return entry;
}

/** Gives a component bounds of its own, so that its nodes can move while its blocks hold them. */
function enclose(place: Region): Region {
  const bound = (before: Node | null): Node =>
    parentOf(place).insertBefore(document.createComment(''), before);
  const start = bound(place.isServerMade ? firstIn(place) : place.end);
  const own = region(null, start, bound(place.end), place.isServerMade);
  place.isServerMade = false;
  return own;
}
