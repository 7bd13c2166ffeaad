import { isIntruder } from '../dom/locate.js';
import { warnMismatch } from '../dom/mismatch.js';
import { clear, firstIn, parentOf, region, remove, type Region } from '../dom/region.js';
import { notify } from '../reactivity/cell.js';
import type { RowChange } from './row-matching.js';
import { newRowPlace, rowMoves, serverRowPlace, type Row, type RowContent } from './rows.js';
import { stableRows } from './stable-rows.js';

type Movable = Node & { moveBefore?(node: Node, before: Node | null): void };

export interface List {
  place: Region;
  content: RowContent;
  /** The name of the one element that each row is. Without one, rows have markers. */
  element: string;
}

/** Gives each row the server's next one, and makes up for too few or too many. */
export function adoptRows({ place, content, element }: List, rows: Row[], origin?: string): void {
  const parent = parentOf(place);
  let next = firstIn(place);
  let adopted = 0;
  for (const row of rows) {
    const sent = serverRowPlace(parent, next, place.end, element);
    if (sent) adopted++;
    row.render(sent ?? newRowPlace(parent, next, element), content);
    next = row.last.nextSibling;
  }
  while (next !== place.end && (next as Element).localName !== element && isIntruder(next!)) {
    next = next!.nextSibling;
  }
  const hasExtra = next !== place.end;
  if (VIEWI_DEV && (hasExtra || adopted < rows.length)) {
    warnMismatch(origin, `${hasExtra ? 'more than ' : ''}${adopted} rows`, `${rows.length}`);
  }
  if (hasExtra) clear(region(parent, next!.previousSibling, place.end, true));
  place.isServerMade = false;
}

/** Removes, adds and moves as few rows as it can. */
export function arrangeRows(
  { place, content, element }: List,
  rows: Row[],
  { from, old, positions }: RowChange,
): void {
  const gone: (Row | undefined)[] = [...old];
  for (const position of positions) if (position >= 0) gone[position] = undefined;
  for (const row of gone) row?.dispose();
  if (positions.length === rows.length && gone.every(Boolean)) clear(place);
  else for (const row of gone) row?.eachNode(remove);

  const parent: Movable = parentOf(place);
  const isStable = stableRows(positions);
  const focused = document.activeElement as HTMLElement | null;
  // Front to back, so that new rows run their hooks in the order that the server runs them.
  let previous: Row | undefined = rows[from - 1];
  positions.forEach((position, index) => {
    const row = rows[from + index];
    if (!isStable[index]) {
      const before = previous ? previous.last.nextSibling : firstIn(place);
      if (position < 0) row.render(newRowPlace(parent, before, element), content);
      else if (row.first !== before) {
        // Unlike `insertBefore`, `moveBefore` keeps focus, scroll positions and frames as they are.
        const method = parent.moveBefore && parent.isConnected ? 'moveBefore' : 'insertBefore';
        row.eachNode((node) => parent[method]!(node, before));
        notify(rowMoves);
      }
    }
    previous = row;
  });
  if (
    focused !== document.body &&
    focused?.isConnected &&
    document.activeElement === document.body
  ) {
    focused.focus({ preventScroll: true });
  }
}
