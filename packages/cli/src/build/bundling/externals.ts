import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';

/**
 * Any package but `viewi`, which every component imports: each match costs a round trip from
 * esbuild, whose expressions have no lookahead.
 */
export const OTHER_PACKAGE =
  /^(@[^/:]+\/\w|[\dA-Z_a-uw-z]|v[^i/:]|vi[^e/:]|vie[^w/:]|view[^i/:]|viewi[^/:])[^/:]*(\/|$)|^(v|vi|vie|view)(\/|$)/;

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
      (build.initialOptions.external ??= []).push('viewi');
      const decisions = new Map<string, boolean>();
      build.onStart(() => {
        for (const [name, isExternal] of decisions) if (!isExternal) decisions.delete(name);
      });
      build.onResolve({ filter: OTHER_PACKAGE }, ({ path }) => {
        const name = path.split('/', path.startsWith('@') ? 2 : 1).join('/');
        if (!decisions.has(name)) {
          decisions.set(name, !compiled.includes(name) && isInstalled(name, root));
        }
        return decisions.get(name) ? { path, external: true } : undefined;
      });
    },
  };
}
