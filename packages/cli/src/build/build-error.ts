import { formatDiagnostic, type Diagnostic } from '../../../compiler/src/index.js';

/** A failed build, with all its errors and warnings. */
export class BuildError extends Error {
  override readonly name: string = 'BuildError';

  constructor(
    readonly diagnostics: Diagnostic[],
    readonly root: string,
  ) {
    super(diagnostics.map((each) => formatDiagnostic(each, { root, color: false })).join('\n\n'));
  }
}

/** One of each: a fault in code that both sides run is found by both bundles. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ code, file, line, column, message }: Diagnostic): string =>
    JSON.stringify([code, file, line, column, message]);
  return [...new Map(diagnostics.map((each) => [keyOf(each), each])).values()];
}
