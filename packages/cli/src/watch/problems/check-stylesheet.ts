import { transform, type TransformFailure } from 'esbuild';
import type { Diagnostic } from '../../../../compiler/src/index.js';
import { toDiagnostic } from '../../build/bundling/messages.js';
import { readSource } from '../../build/diagnose.js';

/** The syntax errors of a stylesheet that is served as it is. */
export async function checkStylesheet(root: string, file: string): Promise<Diagnostic[]> {
  const { text } = readSource(file);
  const messages = await transform(text, { loader: 'css', sourcefile: file }).then(
    ({ warnings }) => warnings.filter(({ id }) => id === 'css-syntax-error'),
    (failure: TransformFailure) => failure.errors,
  );
  return messages.map((message) => toDiagnostic(root, 'bundle_warning', message));
}
