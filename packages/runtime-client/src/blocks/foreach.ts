import { loopEntries } from '../../../core/src/component/loop.js';
import { isIntruder } from '../dom/locate.js';
import { warnMismatch } from '../dom/mismatch.js';
import { clear, firstIn, parentOf, region, remove, type Region } from '../dom/region.js';
import { notify, write } from '../reactivity/cell.js';
import { effect } from '../reactivity/effect.js';
import { currentOwner, onDispose } from '../reactivity/owner.js';
import { toOriginal, toView } from '../reactivity/views.js';
import { newRowPlace, Row, rowMoves, serverRowPlace, type RowContent } from './rows.js';
import { stableRows } from './stable-rows.js';

type Movable = Node & { moveBefore?(node: Node, before: Node | null): void };

/** `element` is the name of the one element that each row is. Without one, rows have markers. */
export function foreachBlock(
  place: Region,
  getSource: () => unknown,
  identify: ((item: unknown, key: unknown) => unknown) | undefined,
  content: RowContent,
  element: string,
  origin?: string,
): void {
  const owner = currentOwner();
  let rows: Row[] = [];
  onDispose(() => rows.forEach((row) => row.dispose()));

  effect(() => {
    const entries = loopEntries(toView(getSource()));
    const { keys } = entries;
    // Reading the length subscribes to the whole array, so the items can come from the original.
    const items = entries.items.length > 0 ? Array.from(toOriginal(entries.items), toView) : [];
    const keyAt = (index: number): unknown => (keys ? keys[index] : index);
    const identities = items.map((item, index) =>
      identify ? toView(identify(item, keyAt(index))) : keys ? keys[index] : item,
    );

    const old = rows;
    const oldPositions = match(old, identities);
    rows = items.map((item, index) => {
      if (oldPositions[index] < 0) return new Row(owner, identities[index], item, keyAt(index));
      const row = old[oldPositions[index]];
      write(row.item, item);
      write(row.key, keyAt(index));
      return row;
    });

    if (place.isServerMade) adoptRows();
    else arrange(old, oldPositions);
  });

  function adoptRows(): void {
    const parent = parentOf(place);
    let next = firstIn(place);
    let adopted = 0;
    for (const row of rows) {
      const sent = serverRowPlace(next, place.end, element);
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

  function arrange(old: Row[], oldPositions: number[]): void {
    const kept = new Set(oldPositions);
    const gone = old.filter((_, position) => !kept.has(position));
    for (const row of gone) row.dispose();
    if (gone.length === old.length) clear(place);
    else for (const row of gone) row.eachNode(remove);

    const parent: Movable = parentOf(place);
    const stable = stableRows(oldPositions);
    const focused = document.activeElement as HTMLElement | null;
    // Front to back, so that new rows run their hooks in the order that the server runs them.
    let before = firstIn(place);
    rows.forEach((row, index) => {
      if (oldPositions[index] < 0) row.render(newRowPlace(parent, before, element), content);
      else if (!stable.has(index) && row.first !== before) {
        // Unlike `insertBefore`, `moveBefore` keeps focus, scroll positions and frames as they are.
        const method = parent.moveBefore && parent.isConnected ? 'moveBefore' : 'insertBefore';
        row.eachNode((node) => parent[method]!(node, before));
        notify(rowMoves);
      }
      before = row.last.nextSibling;
    });
    if (focused?.isConnected && document.activeElement === document.body) {
      focused.focus({ preventScroll: true });
    }
  }
}

/** For each identity, the position of the old row that has it, or -1. Equal ones pair in order. */
function match(old: Row[], identities: unknown[]): number[] {
  const firstWith = new Map<unknown, number>();
  const nextWithSame: number[] = [];
  for (let position = old.length - 1; position >= 0; position--) {
    nextWithSame[position] = firstWith.get(old[position].identity) ?? -1;
    firstWith.set(old[position].identity, position);
  }
  return identities.map((identity) => {
    const position = firstWith.get(identity) ?? -1;
    if (position >= 0) firstWith.set(identity, nextWithSame[position]);
    return position;
  });
}
