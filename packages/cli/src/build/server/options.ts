import { join, resolve } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { viewiPlugin } from '../../../../compiler/src/index.js';
import type { Manifest } from '../../../../runtime-server/src/app/build.js';
import type { Project } from '../../config/project.js';
import { nodeOptions } from '../bundling/bundle.js';
import { externalPackages } from '../bundling/externals.js';
import { GENERATED, generatedModules } from '../bundling/generated-modules.js';
import { stylesheetImports } from '../libraries/stylesheet-imports.js';
import type { BuildPlan } from '../plan.js';
import { BUILT_APP, serverModules } from './entry.js';

/**
 * `app.js` and `server.js` are each whole. With a shared chunk, the application would run before
 * what `server.ts` imports ahead of it, such as the module that loads its environment.
 */
export function serverOptions(plan: BuildPlan, manifest: () => Promise<Manifest>): BuildOptions {
  const { project, compilation } = plan;
  const { root, serverFile } = project;
  return {
    ...nodeOptions(root),
    entryPoints: { app: BUILT_APP, ...(serverFile && { server: serverFile }) },
    outdir: project.outDirectory,
    sourcemap: 'linked',
    plugins: [
      stylesheetImports,
      externalPackages(root, project.use),
      builtApp(project),
      generatedModules(root, () => serverModules(plan, manifest())),
      viewiPlugin(compilation, 'server', { pages: plan.pageNames }),
    ],
  };
}

/** Sends imports of `app.ts`, and of an earlier `dist/app.js`, to the app of this build. */
function builtApp({ appFile, outDirectory }: Project): Plugin {
  return {
    name: 'viewi-built-app',
    setup(build): void {
      const resolving = Symbol();
      const built = { path: BUILT_APP.slice(GENERATED.length + 1), namespace: GENERATED };
      build.onResolve({ filter: /(^|[/#])app(\.[jt]s)?$/, namespace: 'file' }, async (args) => {
        const { path, kind, importer, resolveDir, pluginData } = args;
        if (pluginData === resolving || kind === 'entry-point') return;
        if (resolve(resolveDir, path) === join(outDirectory, 'app.js')) return built;
        const found = await build.resolve(path, {
          kind,
          importer,
          resolveDir,
          pluginData: resolving,
        });
        return found.path === appFile ? built : undefined;
      });
    },
  };
}
