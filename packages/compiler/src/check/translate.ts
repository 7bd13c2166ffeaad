import { resolve } from 'node:path';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Source } from '../source/source.js';
import { ts, type TS } from '../typescript.js';
import type { Appendices } from './appendices.js';
import type { Code } from './code.js';

/** A parameter has no type: a template's callback gets none where its receiver is untyped. */
const IMPLICIT_ANY = [7006, 7019, 7031];
const POSSIBLY_MISSING = [2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049];
/** An assignment's target is read-only, or does not take the value. */
const ABOUT_ASSIGNMENT = [2322, 2375, 2412, 2540, 2542, 2559, 2719, 2739, 2740, 2741, 2820, 2862];

/** TypeScript's diagnostics as the catalogue's, in the order of the files. */
export function translate(
  found: readonly TS.Diagnostic[],
  appendices: Appendices,
  configFile: string,
): Diagnostic[] {
  const translated = found.flatMap((error): Diagnostic | [] => {
    const { file, start = 0, code: number } = error;
    const details = { reason: reasonOf(error), number };
    if (!file)
      return createDiagnostic('tsconfig_invalid', details, { file: configFile, text: '' }, 0);

    const appendix = appendices.ofFile(file.fileName);
    const source: Source = { file: resolve(file.fileName), text: appendix?.ownText ?? file.text };
    const part = appendix?.partAt(start);
    if (part) return inTemplate(error, part.code, start - part.at) ?? [];
    if (start > source.text.length && error.reportsUnnecessary) return [];
    const code = source.file.endsWith('.json') ? 'tsconfig_invalid' : 'type_error';
    return createDiagnostic(code, details, source, Math.min(start, source.text.length));
  });

  // An inherited template is checked once for each class that has it.
  const keyOf = ({ file, line, column, code }: Diagnostic, index: number): string =>
    code === 'tsconfig_invalid' ? String(index) : `${file}:${line}:${column}:${code}`;
  const distinct = new Map(
    translated.map((each, index) => [keyOf(each, index), each] as const).reverse(),
  );
  return [...distinct.values()]
    .reverse()
    .sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column);
}

function inTemplate(error: TS.Diagnostic, code: Code, position: number): Diagnostic | undefined {
  const blame = code.blameAt(position);
  if (!blame || error.reportsUnnecessary || IMPLICIT_ANY.includes(error.code)) return undefined;
  // The assignment repeats the model's expression, whose other errors are reported where it is read.
  if (blame.code === 'type_model' && !ABOUT_ASSIGNMENT.includes(error.code)) return undefined;
  const isMissing = blame.code === 'type_expression' && POSSIBLY_MISSING.includes(error.code);
  const reason = reasonOf(error).replace(/\$(self|refs|setRefs)\.|\$\$\d+/g, '');
  return createDiagnostic(
    isMissing ? 'type_nullable' : blame.code,
    { ...blame.details, reason, number: error.code },
    code.source,
    blame.offset,
  );
}

function reasonOf({ messageText }: TS.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, '\n');
}
