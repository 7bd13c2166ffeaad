import type { Plugin } from 'esbuild';
import { diagnose, findImport } from '../diagnose.js';

/** No page would link a stylesheet that a script imports, so it must not pass in silence. */
export const stylesheetImports: Plugin = {
  name: 'viewi-stylesheet-imports',
  setup(build): void {
    build.onResolve({ filter: /\.css$/ }, ({ path, importer, with: attributes }) => {
      if (attributes.type) return undefined;
      // A package's import is not the user's to mend.
      const isOwn = !/[\\/]node_modules[\\/]/.test(importer);
      const code = isOwn ? 'import_stylesheet' : 'import_stylesheet_ignored';
      const detail = diagnose(code, { specifier: path }, findImport(importer, path));
      const messages = [{ text: detail.message, detail }];
      return isOwn ? { errors: messages } : { path, namespace: 'ignored', warnings: messages };
    });
    build.onLoad({ filter: /./, namespace: 'ignored' }, () => ({ contents: '' }));
  },
};
