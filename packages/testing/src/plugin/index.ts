import type { Plugin } from 'vitest/config';
import { settingsFor } from './settings.js';
import type { TestProject } from './test-project.js';

/**
 * Compiles the application's components for Vitest, so that tests can show them.
 *
 * @example export default defineConfig({ plugins: [viewi()] });
 */
export function viewi(): Plugin {
  let project: TestProject;
  return {
    name: 'viewi',
    enforce: 'pre',

    config: settingsFor,

    async configResolved({ root }) {
      // Tests import this module too, and have no use for the compiler.
      const { TestProject } = await import('./test-project.js');
      project = new TestProject(root);
    },

    configureServer({ watcher, environments }) {
      // A class decides how the templates that use its tag compile, so no module is safe to keep.
      watcher.on('all', (_event, file) => {
        if (!/\.(ts|html|css)$/.test(file)) return;
        project.refresh();
        for (const { moduleGraph } of Object.values(environments)) moduleGraph.invalidateAll();
      });
    },

    resolveId: (specifier, importer) => project.resolve(specifier, importer),

    load(id) {
      return project.load(id, (warning) => this.environment.logger.warnOnce(warning));
    },
  };
}
