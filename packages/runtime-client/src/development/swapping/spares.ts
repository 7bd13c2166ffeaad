// While a template runs again, the components that its last run made wait here for their tags.
import { Row } from '../../blocks/rows.js';
import type { Mount } from '../../components/mount.js';
import type { Tag, View } from '../../components/view.js';
import { append, nodesIn, type Region } from '../../dom/region.js';
import { Owner } from '../../reactivity/owner.js';
import type { Tracked } from './mounts.js';

type Site = NonNullable<Tag['site']>;

interface Spare {
  entry: Tracked;
  rows: Row[];
  nodes: DocumentFragment;
}

const spares = new Set<Spare>();

/** An owner and all those around it, from the inside out. */
export function ownersOf(owner: Owner | undefined): Owner[] {
  const owners: Owner[] = [];
  for (let next = owner; next; next = next.parent) owners.push(next);
  return owners;
}

/** Takes components out of the page for the time of `work`. Those that no tag asks for then end. */
export function withSpares(entries: Tracked[], host: Mount, work: () => void): void {
  for (const entry of entries) {
    spares.add({ entry, rows: rowsAround(entry.mount), nodes: document.createDocumentFragment() });
  }
  const limbo = new Owner(host);
  for (const { entry, nodes } of spares) {
    const { mount, place } = entry;
    nodes.append(place.start!, ...nodesIn(place), place.end!);
    mount.parent = limbo;
  }
  try {
    work();
  } finally {
    for (const { entry } of spares) entry.mount.dispose();
    spares.clear();
  }
}

/** Puts back the component that this tag made before, if there is one, with its own nodes. */
export function takeSpare(owner: Owner, view: View, tag: Tag, place: Region): Tracked | undefined {
  const spare = spares.size > 0 && tag.site && findSpare(view, tag.site, rowsAround(owner));
  if (!spare) return undefined;
  spares.delete(spare);
  const { mount } = spare.entry;
  mount.parent = owner;
  append(place, spare.nodes);
  mount.setTag(tag, false);
  return spare.entry;
}

export function spareViewFor({ site }: Tag): View | undefined {
  return site && [...spares].find((spare) => isFrom(spare, site))?.entry.mount.view;
}

/** A row is known by its identity, or else by its position: a getter may make new items each time. */
function findSpare(view: View, site: Site, rows: Row[]): Spare | undefined {
  let second: Spare | undefined;
  for (const spare of spares) {
    if (spare.entry.mount.view !== view || !isFrom(spare, site)) continue;
    const agree = (part: (row: Row) => unknown): boolean =>
      spare.rows.every((row, index) => Object.is(part(row), part(rows[index])));
    if (spare.rows.length !== rows.length) second ??= spare;
    else if (agree((row) => row.identity)) return spare;
    else if (agree((row) => row.key.value)) second ??= spare;
  }
  return second;
}

function isFrom({ entry: { site } }: Spare, [author, offset]: Site): boolean {
  return site![0] === author && site![1] === offset;
}

function rowsAround(owner: Owner): Row[] {
  return ownersOf(owner).filter((each) => each instanceof Row);
}
