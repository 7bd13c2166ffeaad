const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const WIDTH = 100;

/** The lines around a place, numbered, with a caret under the column. */
export function codeFrame(text: string, line: number, column: number): string {
  if (!text) return '';
  const first = Math.max(1, line - LINES_BEFORE);
  const lines = text.split('\n', line + LINES_AFTER).slice(first - 1);
  if (first + lines.length - 1 > line && !lines.at(-1)!.trim()) lines.pop();
  const gutter = String(first + lines.length - 1).length;
  const skipped = column > WIDTH ? column - WIDTH / 2 : 0;

  return lines
    .flatMap((whole, index) => {
      const number = first + index;
      const shown = whole.slice(skipped, skipped + WIDTH + WIDTH / 2);
      const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${printable(shown)}`;
      if (number !== line) return [row.trimEnd()];
      const indent = shown.slice(0, column - 1 - skipped).replace(/[^\t]/g, ' ');
      return [row.trimEnd(), `  ${' '.repeat(gutter)} | ${indent}^`];
    })
    .join('\n');
}

/** Control characters in a file must not steer the terminal that shows it. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}
