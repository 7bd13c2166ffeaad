import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';

/** Whether Node would find the package from `directory`. */
export function isInstalled(name: string, directory: string): boolean {
  if (existsSync(join(directory, 'node_modules', name))) return true;
  return dirname(directory) !== directory && isInstalled(name, dirname(directory));
}

/**
 * Leaves installed packages for Node to load, except those in `compiled`. Any other bare name is
 * esbuild's to resolve, so a path alias works and a missing package fails the build.
 */
export function externalPackages(root: string, compiled: readonly string[]): Plugin {
  return {
    name: 'viewi-externals',
    setup(build): void {
      const decisions = new Map<string, boolean>([['viewi', true]]);
      build.onStart(() => {
        for (const [name, isExternal] of decisions) if (!isExternal) decisions.delete(name);
      });
      build.onResolve({ filter: /^(@[^/:]+\/)?\w[^/:]*(\/|$)/ }, ({ path }) => {
        const name = path.split('/', path.startsWith('@') ? 2 : 1).join('/');
        if (!decisions.has(name)) {
          decisions.set(name, !compiled.includes(name) && isInstalled(name, root));
        }
        return decisions.get(name) ? { path, external: true } : undefined;
      });
    },
  };
}
