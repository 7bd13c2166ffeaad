import { dirname } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Compilation } from '../../../../compiler/src/index.js';

/**
 * A template with errors has failed the build already. Bundling goes on to its class all the same,
 * so that a wrong import there is in the same report.
 */
export function pastBrokenTemplates({ diagnostics, components }: Compilation): Plugin {
  const broken = new Set(
    diagnostics.filter(({ severity }) => severity === 'error').map(({ file }) => file),
  );
  return {
    name: 'viewi-broken-templates',
    setup(build): void {
      if (broken.size === 0) return;
      build.onLoad({ filter: /\.html$/, namespace: 'file' }, ({ path }) => {
        if (!broken.has(path)) return;
        const classFiles = components
          .filter(({ file, templateFile }) => templateFile === path && file !== path)
          .map(({ file }) => `require(${JSON.stringify(file)});`);
        // As CommonJS, it has whatever export its importers ask for.
        const contents = `${classFiles.join('')} module.exports = {};`;
        return { contents, resolveDir: dirname(path) };
      });
    },
  };
}
