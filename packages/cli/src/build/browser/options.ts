import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { viewiPlugin } from '../../../../compiler/src/index.js';
import { commonOptions } from '../bundling/bundle.js';
import { generatedModules } from '../bundling/generated-modules.js';
import { lazyPackages } from '../libraries/lazy-packages.js';
import { stylesheetImports } from '../libraries/stylesheet-imports.js';
import type { BuildPlan } from '../plan.js';
import type { Boundary } from './boundary.js';
import { pastBrokenTemplates } from './broken-templates.js';
import { BROWSER_ENTRY, browserModules } from './entry.js';

/** The folder of hashed files in `dist/public`. Its name keeps it apart from a user's `assets`. */
export const ASSETS_DIRECTORY = '_viewi';

export function browserOptions(plan: BuildPlan, boundary: Boundary): BuildOptions {
  const { project, compilation, development } = plan;
  return {
    ...commonOptions(project.root),
    entryPoints: { entry: BROWSER_ENTRY },
    outdir: join(project.outDirectory, 'public', ASSETS_DIRECTORY),
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
    platform: 'browser',
    target: 'es2022',
    splitting: true,
    minify: project.minify && !development,
    sourcemap: (project.sourceMaps || development) && 'linked',
    define: {
      VIEWI_DEV: String(development),
      'process.env.NODE_ENV': JSON.stringify(development ? 'development' : 'production'),
    },
    plugins: [
      boundary.plugin,
      stylesheetImports,
      lazyPackages,
      generatedModules(project.root, () => browserModules(plan)),
      pastBrokenTemplates(compilation),
      viewiPlugin(compilation, 'client', { pages: plan.pageNames }),
    ],
  };
}
