import { readFileSync } from 'node:fs';
import type { DiagnosticCode } from '../../../compiler/src/diagnostics/catalogue/index.js';
import {
  createDiagnostic,
  type Details,
  type Diagnostic,
} from '../../../compiler/src/diagnostics/diagnostic.js';
import { decodeSource } from '../../../compiler/src/source/decode.js';
import { positionAt, type Source } from '../../../compiler/src/source/source.js';
import { escapeText } from '../../../runtime-server/src/routing/patterns/compile-path.js';

/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

/** A diagnostic at a place in a file on disk. It has no frame if there is no such file. */
export function diagnose(code: DiagnosticCode, details: Details, place: Place): Diagnostic {
  const { file, line = 1, column = 1 } = place;
  const source = readSource(file);
  const linesBefore = source.text.split('\n', line - 1);
  const offset = linesBefore.reduce((sum, text) => sum + text.length + 1, column - 1);
  const diagnostic = createDiagnostic(code, details, source, Math.min(offset, source.text.length));
  return source.text ? diagnostic : { ...diagnostic, frame: '' };
}

/** The first match in a file, or else its start. */
export function findText(file: string, sought: string | RegExp): Place {
  const source = readSource(file);
  const { text } = source;
  const offset = typeof sought === 'string' ? text.indexOf(sought) : text.search(sought);
  return { file, ...positionAt(source, Math.max(0, offset)) };
}

/** Where a file names a module. */
export function findImport(file: string, specifier: string): Place {
  return findText(file, new RegExp(`['"\`]${escapeText(specifier)}['"\`]`));
}

export function readSource(file: string): Source {
  try {
    return decodeSource(file, readFileSync(file)).source;
  } catch {
    return { file, text: '' };
  }
}
