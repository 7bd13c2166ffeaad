import { extname } from 'node:path';
import type { Plugin } from 'esbuild';
import { OTHER_PACKAGE } from '../bundling/externals.js';

const NAMESPACE = 'lazy-package';

/**
 * Makes `await import('package')` give what `import * as` would. Left alone, a CommonJS package in
 * a chunk of its own has only a default export, so code that ran under the watcher breaks once built.
 */
export const lazyPackages: Plugin = {
  name: 'viewi-lazy-packages',
  setup(build): void {
    build.onResolve({ filter: OTHER_PACKAGE, namespace: 'file' }, async (args) => {
      const { path, kind, importer, resolveDir } = args;
      if (kind !== 'dynamic-import' || extname(importer) !== '.ts') return undefined;
      const found = await build.resolve(path, { kind: 'import-statement', importer, resolveDir });
      const isPackage = !found.external && /[\\/]node_modules[\\/].*\.c?js$/.test(found.path);
      return isPackage ? { path, namespace: NAMESPACE, pluginData: resolveDir } : undefined;
    });
    // The exports of CommonJS are not known until it runs. A module with a `then` can hand them on.
    build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path, pluginData }) => ({
      contents: `import * as all from ${JSON.stringify(path)};\nexport const then = (resolve) => resolve(all);`,
      resolveDir: pluginData as string,
    }));
  },
};
