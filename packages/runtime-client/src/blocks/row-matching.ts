import type { Row } from './rows.js';

/** What differs between two lists of rows, once their equal beginnings and ends are set aside. */
export interface RowChange {
  /** Where the part that differs begins, in both lists. */
  from: number;
  /** The old rows of that part. */
  old: Row[];
  /** For each new row of that part, its position in `old`, or -1. */
  positions: number[];
}

export function matchRows(rows: Row[], identities: unknown[]): RowChange {
  let from = 0;
  let oldEnd = rows.length;
  let end = identities.length;
  while (from < oldEnd && from < end && rows[from].identity === identities[from]) from++;
  while (oldEnd > from && end > from && rows[oldEnd - 1].identity === identities[end - 1]) {
    oldEnd--;
    end--;
  }

  // Rows of equal identity pair in order.
  const old = rows.slice(from, oldEnd);
  const firstWith = new Map<unknown, number>();
  const nextWithSame = old.map(() => -1);
  for (let position = old.length - 1; position >= 0 && end > from; position--) {
    nextWithSame[position] = firstWith.get(old[position].identity) ?? -1;
    firstWith.set(old[position].identity, position);
  }
  const positions = identities.slice(from, end).map((identity) => {
    const position = firstWith.get(identity) ?? -1;
    if (position >= 0) firstWith.set(identity, nextWithSame[position]);
    return position;
  });
  return { from, old, positions };
}
