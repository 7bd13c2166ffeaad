import { formatDiagnostic, type Diagnostic } from '../../../compiler/src/index.js';
import { CommandError } from '../command.js';
import type { Terminal } from '../terminal/terminal.js';
import { BuildError } from './build-error.js';

export function printDiagnostics(
  terminal: Terminal,
  diagnostics: readonly Diagnostic[],
  root: string,
): void {
  for (const diagnostic of diagnostics) {
    terminal.printError(`${formatDiagnostic(diagnostic, { root, color: terminal.color })}\n`);
  }
}

/** Awaits `work`. If that is a failed build, prints why and fails the command with a last line. */
export async function orReport<T>(
  terminal: Terminal,
  work: Promise<T>,
  lastLine: (errors: string) => string,
): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    printDiagnostics(terminal, error.diagnostics, error.root);
    const errors = error.diagnostics.filter(({ severity }) => severity === 'error');
    throw new CommandError(lastLine(counted(errors.length, 'error')));
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Prints rows under their headings. Columns without a value are left out. */
export function printTable(
  terminal: Terminal,
  headings: readonly string[],
  rows: readonly string[][],
  rightAligned: readonly number[] = [],
): void {
  const columns = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
  const widths = headings.map((heading, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), heading.length),
  );
  const line = (cells: readonly string[]): string =>
    columns
      .map((column) =>
        cells[column][rightAligned.includes(column) ? 'padStart' : 'padEnd'](widths[column]),
      )
      .join('  ')
      .trimEnd();

  terminal.print(terminal.paint('dim', line(headings)));
  for (const row of rows) terminal.print(line(row));
}
