import { builtinModules, isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import type { Metafile, Plugin } from 'esbuild';
import { withoutViewSuffix } from '../../../../compiler/src/bundler/view-suffix.js';
import { isServerOnly, type Diagnostic } from '../../../../compiler/src/index.js';
import { relativePath } from '../../../../compiler/src/source/paths.js';
import { GENERATED } from '../bundling/generated-modules.js';
import { diagnose, findImport, findText } from '../diagnose.js';
import { findServerFiles, type Crossing } from './server-files.js';

/** Each match costs a round trip from esbuild, so what every component imports is left out. */
const MAY_BE_SERVER_ONLY = new RegExp(
  `^(node:|viewi/([^i]|internal/[^c])|(${builtinModules.join('|')})$)|\\.server\\b`,
);

/** Keeps server code out of the browser's bundle, and tells how it was about to get in. */
export class Boundary {
  readonly #root: string;
  #crossings: Crossing[] = [];

  constructor(root: string) {
    this.#root = root;
  }

  /** Sets server imports aside instead of failing on them, so that the import graph is whole. */
  readonly plugin: Plugin = {
    name: 'viewi-boundary',
    setup: (build) => {
      const resolving = Symbol();
      build.onStart(() => {
        this.#crossings = [];
      });
      build.onResolve({ filter: MAY_BE_SERVER_ONLY }, async (args) => {
        const { path, kind, importer, resolveDir, pluginData } = args;
        if (pluginData === resolving || !isServerOnly(path)) return;
        // A package may stand in for `events` or `buffer`, or switch `fs` off in its `browser` field.
        if (isBuiltin(path)) {
          const found = await build.resolve(path, {
            kind,
            importer,
            resolveDir,
            pluginData: resolving,
          });
          if (found.errors.length === 0) return;
        }
        this.#crossings.push({ importer: relativePath(this.#root, importer), specifier: path });
        return { path, external: true };
      });
    },
  };

  /** An error for each server import of the last build. Without a metafile, chains are one step. */
  diagnose(metafile: Metafile | undefined): Diagnostic[] {
    const importers = shortestImporters(metafile);
    const crossings = [...this.#crossings, ...findServerFiles(metafile?.inputs ?? {})];
    return crossings.map(({ importer, specifier, prefix }) => {
      const chain = [specifier];
      for (let file: string | undefined = importer; file; file = importers.get(file)) {
        if (isWritten(file)) chain.unshift(withoutViewSuffix(file));
      }
      const source = resolve(this.#root, importer);
      const place = prefix ? findText(source, `\`${prefix}`) : findImport(source, specifier);
      return diagnose('import_server_only', { specifier, chain: chain.join(' → ') }, place);
    });
  }
}

/** Whether a module is a file of the user's, and not made up by the build or the compiler. */
function isWritten(input: string): boolean {
  return !input.startsWith(`${GENERATED}:`) && !input.includes('?table=');
}

/** For each module, the one that imports it on a shortest way from the entry. */
function shortestImporters(metafile: Metafile | undefined): Map<string, string | undefined> {
  const inputs = metafile?.inputs ?? {};
  const imported = new Set(
    Object.values(inputs).flatMap(({ imports }) => imports.map(({ path }) => path)),
  );
  const importers = new Map<string, string | undefined>(
    Object.keys(inputs)
      .filter((input) => !imported.has(input))
      .map((entry) => [entry, undefined]),
  );
  // A Map's iterator also visits what is added on the way.
  for (const importer of importers.keys()) {
    for (const { path } of inputs[importer]?.imports ?? []) {
      if (!importers.has(path)) importers.set(path, importer);
    }
  }
  return importers;
}
