import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import type { Diagnostic } from '../../../../compiler/src/index.js';
import type { Project } from '../../config/project.js';
import { runModule } from '../bundling/run-module.js';
import { diagnose, findImport } from '../diagnose.js';

/** What loading a package throws if it was written for a browser or a bundler alone. */
const NEEDS_BROWSER = /^[\w$]+ is not defined|^Unknown file extension/;

/** Whether `checkImports` might explain an error that reads like this, such as `ReferenceError: …`. */
export function suggestsBrowserPackage(error: string): boolean {
  return NEEDS_BROWSER.test(error.replace(/^[^:]*: /, ''));
}

/**
 * Loads the packages that a server's bundle imports at its top, and reports those that need a
 * browser. `isSuspect` chooses among the importers, so that a server's own packages never run.
 */
export async function checkImports(
  { root, outDirectory, appFile }: Project,
  { inputs }: Metafile,
  isSuspect: (importer: string) => boolean,
): Promise<Diagnostic[]> {
  const imports = Object.entries(inputs)
    .filter(([importer]) => /^[^:?]+\.[cm]?[jt]s$/.test(importer) && isSuspect(importer))
    .flatMap(([importer, { imports }]) =>
      imports
        .filter(({ external, kind }) => external && kind === 'import-statement')
        .filter(({ path }) => !/^(viewi(\/|$)|[.<])/.test(path) && !isBuiltin(path))
        .map(({ path }) => ({ importer, specifier: path })),
    );
  if (imports.length === 0) return [];

  const run = await runModule({
    root,
    directory: outDirectory,
    file: appFile,
    code: `const result = new Map();
for (const specifier of ${JSON.stringify([...new Set(imports.map(({ specifier }) => specifier))])})
  await import(specifier).catch((error) => result.set(specifier, String(error?.message)));`,
    plugins: [],
  });
  if (!run.succeeded) return [];
  return imports.flatMap(({ importer, specifier }) => {
    const reason = NEEDS_BROWSER.exec(
      (run.result as Map<string, string>).get(specifier) ?? '',
    )?.[0];
    if (!reason) return [];
    const place = findImport(resolve(root, importer), specifier);
    return diagnose('import_browser_only', { specifier, reason }, place);
  });
}
