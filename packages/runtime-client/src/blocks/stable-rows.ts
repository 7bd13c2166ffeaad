/**
 * Given each row's old position, or -1 for a new row, finds the most rows that are already in
 * order and so need not move: a longest increasing subsequence. Says of each if it is one.
 */
export function stableRows(oldPositions: number[]): boolean[] {
  // `ends[n]` is the row that ends the best run of length n + 1.
  const ends: number[] = [];
  const previous: (number | undefined)[] = [];
  oldPositions.forEach((position, row) => {
    if (position < 0) return;
    let high = ends.length;
    // Most rows follow the one before, and need no search.
    let low = high > 0 && oldPositions[ends[high - 1]] < position ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (oldPositions[ends[middle]] < position) low = middle + 1;
      else high = middle;
    }
    previous[row] = low > 0 ? ends[low - 1] : undefined;
    ends[low] = row;
  });
  const stable = oldPositions.map(() => false);
  for (let row = ends.at(-1); row !== undefined; row = previous[row]) stable[row] = true;
  return stable;
}
