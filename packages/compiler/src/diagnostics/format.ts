import { relative } from 'node:path';
import { printable } from './code-frame.js';
import type { Diagnostic } from './diagnostic.js';

export interface FormatOptions {
  /** Paths are shown relative to it. */
  root?: string;
  color?: boolean;
}

/** A diagnostic as text for a terminal: place, message, code frame and fix. */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  { root, color }: FormatOptions = {},
): string {
  const paint = (code: number, text: string): string =>
    color ? `\x1b[${code}m${text}\x1b[0m` : text;
  const { severity, code, file, line, column, message, frame, fix } = diagnostic;
  const place = `${root ? relative(root, file) : file}:${line}:${column}`;
  const label = paint(severity === 'error' ? 31 : 33, `${severity} ${code}`);
  return [
    `${paint(1, place)} ${label}: ${printable(message)}`,
    frame,
    `${paint(32, 'Fix:')} ${printable(fix)}`,
  ]
    .filter(Boolean)
    .join('\n');
}
