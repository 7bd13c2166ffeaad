import type { Plugin } from 'esbuild';

/** Code by specifier. It is read on every build, so an incremental context sees it change. */
export type GeneratedModules = () => ReadonlyMap<string, string | Promise<string>>;

export const GENERATED = 'generated';

/** Serves modules named `generated:<name>`, whose imports start from `root`. */
export function generatedModules(root: string, modules: GeneratedModules): Plugin {
  return {
    name: 'viewi-generated',
    setup(build): void {
      let current: ReturnType<GeneratedModules>;
      build.onStart(() => {
        current = modules();
      });
      build.onResolve({ filter: /^generated:/ }, ({ path }) => ({
        path: path.slice(GENERATED.length + 1),
        namespace: GENERATED,
      }));
      build.onLoad({ filter: /./, namespace: GENERATED }, async ({ path }) => ({
        contents: await current.get(`${GENERATED}:${path}`),
        resolveDir: root,
      }));
    },
  };
}
