import { loopEntries } from '../../../core/src/component/loop.js';
import type { Region } from '../dom/region.js';
import { write } from '../reactivity/cell.js';
import { effect } from '../reactivity/effect.js';
import { currentOwner, onDispose } from '../reactivity/owner.js';
import { toOriginal, toView } from '../reactivity/views.js';
import { matchRows } from './row-matching.js';
import { adoptRows, arrangeRows } from './row-placing.js';
import { Row, type RowContent } from './rows.js';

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
  const list = { place, content, element };
  let rows: Row[] = [];
  onDispose(() => rows.forEach((row) => row.dispose()));

  effect(() => {
    const entries = loopEntries(toView(getSource()));
    const { keys } = entries;
    // Reading the length subscribes to the whole array, so the items can come from the original.
    const items = entries.items.length > 0 ? Array.from(toOriginal(entries.items), toView) : [];
    const keyAt = (index: number): unknown => (keys ? keys[index] : index);
    const identities = items.map((item, index) =>
      toOriginal(identify ? identify(item, keyAt(index)) : keys ? keys[index] : item),
    );

    const before = rows;
    const change = matchRows(before, identities);
    const { from, old, positions } = change;
    rows = items.map((item, index) => {
      const position = positions[index - from] as number | undefined;
      if (position === -1) return new Row(owner, identities[index], item, keyAt(index));
      const row =
        position === undefined
          ? before.at(index < from ? index : index - items.length)!
          : old[position];
      write(row.item, item);
      write(row.key, keyAt(index));
      return row;
    });

    if (place.isServerMade) adoptRows(list, rows, origin);
    else arrangeRows(list, rows, change);
  });
}
