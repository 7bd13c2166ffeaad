import { positionAt, type Source } from '../source/source.js';
import { catalogue, type DiagnosticCode } from './catalogue/index.js';
import { codeFrame } from './code-frame.js';
import type { CatalogueEntry } from './entry.js';

/** An error or a warning, with its place and its fix. */
export interface Diagnostic {
  /** Such as `tag_unclosed`. The manual lists them all. */
  code: string;
  severity: 'error' | 'warning';
  message: string;
  fix: string;
  /** An absolute path. */
  file: string;
  /** From 1, as is `column`. */
  line: number;
  column: number;
  /** The lines around the place, as a terminal shows them. */
  frame: string;
}

export type Details = Record<string, string | number>;

/** Notes a problem at an offset in the file that is being read. */
export type Report = (code: DiagnosticCode, offset: number, details?: Details) => void;

/** Past this many in one file, the rest are most likely consequences of the first. */
const MAX_PER_FILE = 100;
/** A detail may quote the source, where a missing quote can make a name of half the file. */
const MAX_DETAIL_LENGTH = 1000;

export function createDiagnostic(
  code: DiagnosticCode,
  details: Details,
  source: Source,
  offset: number,
): Diagnostic {
  const entry: CatalogueEntry = catalogue[code];
  const fill = (text: string): string =>
    text.replace(/%(\w+)%/g, (placeholder, name: string) =>
      shorten(String(details[name] ?? placeholder)),
    );
  const { line, column } = positionAt(source, offset);
  return {
    code,
    severity: entry.severity ?? 'error',
    message: fill(entry.message),
    fix: fill(entry.fix),
    file: source.file,
    line,
    column,
    frame: codeFrame(source.text, line, column),
  };
}

export function reporter(source: Source, diagnostics: Diagnostic[]): Report {
  // Counted apart, so that no number of warnings can hide an error.
  const counts = { error: 0, warning: 0 };
  return (code, offset, details = {}) => {
    const entry: CatalogueEntry = catalogue[code];
    if (counts[entry.severity ?? 'error']++ < MAX_PER_FILE)
      diagnostics.push(createDiagnostic(code, details, source, offset));
  };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

function shorten(text: string): string {
  return text.length > MAX_DETAIL_LENGTH ? `${text.slice(0, MAX_DETAIL_LENGTH)}…` : text;
}
