import { isIntruder } from '../dom/locate.js';
import { insertMarkers, markedRegion } from '../dom/markers.js';
import { firstIn, region, type Region } from '../dom/region.js';
import { cell, type Cell } from '../reactivity/cell.js';
import { Owner } from '../reactivity/owner.js';

export type RowContent = (place: Region, item: Cell, key: Cell) => void;

/** Changes when rows have moved, for what depends on the order of the page. */
export const rowMoves = /* @__PURE__ */ cell(undefined);

/** One turn of a `foreach`: a single element, or whatever lies between its two markers. */
export class Row extends Owner {
  first!: ChildNode;
  last!: ChildNode;
  readonly item: Cell;
  /** The index, or the key in a `Map` or an object. */
  readonly key: Cell;

  constructor(
    parent: Owner,
    readonly identity: unknown,
    item: unknown,
    key: unknown,
  ) {
    super(parent);
    this.item = cell(item);
    this.key = cell(key);
  }

  render(place: Region, content: RowContent): void {
    this.run(() => content(place, this.item, this.key));
    if (!place.host) {
      this.first = place.start as ChildNode;
      this.last = place.end as ChildNode;
      return;
    }
    const made = firstIn(place);
    // A row that failed has no element, and still needs a node to stand for it.
    this.first = this.last = (
      made === place.end ? place.host.insertBefore(document.createComment(''), made) : made
    ) as ChildNode;
  }

  /** Calls `visit` on each node, which may move it. */
  eachNode(visit: (node: ChildNode) => void): void {
    for (let node: ChildNode | null = this.first, next; node; node = next) {
      next = node === this.last ? null : node.nextSibling;
      visit(node);
    }
  }
}

export function newRowPlace(parent: Node, before: Node | null, element: string): Region {
  if (!element) return insertMarkers(parent, before);
  return region(parent, before ? before.previousSibling : parent.lastChild, before, false);
}

/** The server's next row from `from` on, if there is one before `end`. */
export function serverRowPlace(
  parent: Node,
  from: Node | null,
  end: Node | null,
  element: string,
): Region | undefined {
  for (let node = from; node && node !== end; node = node.nextSibling) {
    if ((node as Element).localName !== element && isIntruder(node)) continue;
    if (!element) return markedRegion(node);
    return region(parent, node.previousSibling, node.nextSibling, true);
  }
}
