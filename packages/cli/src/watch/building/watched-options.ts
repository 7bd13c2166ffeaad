// The options of a development build, changed so that its views and classes can be replaced.
import type { BuildOptions, Plugin } from 'esbuild';
import type { Manifest } from '../../../../runtime-server/src/app/build.js';
import type { Boundary } from '../../build/browser/boundary.js';
import { BROWSER_ENTRY } from '../../build/browser/entry.js';
import { browserOptions } from '../../build/browser/options.js';
import { GENERATED } from '../../build/bundling/generated-modules.js';
import type { BuildPlan } from '../../build/plan.js';
import { BUILT_APP } from '../../build/server/entry.js';
import { serverOptions } from '../../build/server/options.js';
import { withHooks } from '../classes/hook.js';

const OWN = `${GENERATED}:watch/`;

const quote = JSON.stringify;

/** One file is far quicker to make than chunks. Its modules still run only when first imported. */
export function watchedBrowserOptions(
  plan: BuildPlan,
  boundary: Boundary,
  keys: ReadonlySet<string>,
): BuildOptions {
  const options = browserOptions(plan, boundary);
  const loaders = [...keys].map((key) => `${quote(key)}: () => import(${quote(key)}),`);
  const modules = {
    entry: `import '${OWN}table';\nimport '${BROWSER_ENTRY}';`,
    table: `import { enableSwapping } from 'viewi/internal/watched-client';
enableSwapping({\n${loaders.join('\n')}\n});`,
  };
  return {
    ...options,
    entryPoints: { app: `${OWN}entry` },
    splitting: false,
    plugins: [ownModules(plan.project.root, modules), ...hooked(options, plan)],
  };
}

/** The bundle lies where `server.js` would, so paths from `import.meta.url` lead to the same files. */
export function watchedServerOptions(
  plan: BuildPlan,
  keys: ReadonlySet<string>,
  name: string,
  manifest: Manifest,
): BuildOptions {
  const { root, serverFile } = plan.project;
  const options = serverOptions(plan, () => Promise.resolve(manifest));
  const modules = {
    // For a project whose own host imports `dist/app.js`.
    server: `import { serve } from 'viewi/server';\nimport app from '${BUILT_APP}';\nawait serve(app);`,
    views: `export { default } from 'viewi:views';
import { provideModules } from 'viewi/internal/watched-server';
${[...keys].map((key, index) => `import * as module${index} from ${quote(key)};`).join('\n')}
provideModules({\n${[...keys].map((key, index) => `${quote(key)}: () => module${index},`).join('\n')}\n});`,
  };
  return {
    ...options,
    entryPoints: { [name]: serverFile ?? `${OWN}server` },
    outExtension: { '.js': '.mjs' },
    sourcesContent: false,
    plugins: [divertBuiltApp, ownModules(root, modules), ...hooked(options, plan)],
  };
}

function hooked({ plugins }: BuildOptions, plan: BuildPlan): Plugin[] {
  return plugins!.map((plugin) => (plugin.name === 'viewi' ? withHooks(plugin, plan) : plugin));
}

const divertBuiltApp: Plugin = {
  name: 'viewi-watched-app',
  setup(build): void {
    build.onResolve({ filter: /^viewi\/internal\/server-app$/ }, () => ({
      path: 'viewi/internal/watched-server',
      external: true,
    }));
    build.onResolve({ filter: /^viewi:views$/ }, ({ importer }) =>
      importer === 'watch/views' ? undefined : { path: 'watch/views', namespace: GENERATED },
    );
  },
};

function ownModules(root: string, modules: Record<string, string>): Plugin {
  return {
    name: 'viewi-watched-modules',
    setup(build): void {
      build.onLoad({ filter: /^watch\//, namespace: GENERATED }, ({ path }) => ({
        contents: modules[path.slice('watch/'.length)],
        resolveDir: root,
      }));
    },
  };
}
