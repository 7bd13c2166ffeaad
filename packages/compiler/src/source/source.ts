/** A file's text, with no byte-order mark and with `\n` for every line break. */
export interface Source {
  file: string;
  text: string;
}

const lineStartsOf = new WeakMap<Source, number[]>();

/** Both count from 1. */
export function positionAt(source: Source, offset: number): { line: number; column: number } {
  let starts = lineStartsOf.get(source);
  if (!starts) {
    starts = [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
    lineStartsOf.set(source, starts);
  }
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}
