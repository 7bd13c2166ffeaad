import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SKIPPED_FILES = /\.(d|test|spec)\.ts$/;

/** The classes, templates and stylesheets under a folder, by real path and in a fixed order. */
export function discoverSources(directory: string, seen: Set<string> = new Set()): string[] {
  if (!existsSync(directory)) return [];
  const real = realpathSync.native(directory);
  if (seen.has(real)) return [];
  seen.add(real);

  const entries = readdirSync(real, { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  return entries.flatMap((entry) => {
    // Editors keep lock and backup files under dotted names.
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = join(real, entry.name);
    const kind = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
    if (kind?.isDirectory()) return discoverSources(path, seen);
    if (!kind?.isFile() || !/\.(ts|html|css)$/.test(path) || SKIPPED_FILES.test(path)) return [];
    return [entry.isSymbolicLink() ? realpathSync.native(path) : path];
  });
}

/** Where an installed package keeps its components: its `viewi.components` folder, or all of it. */
export function findPackageSources(name: string, root: string): string | undefined {
  for (let directory = root; ; directory = dirname(directory)) {
    const home = join(directory, 'node_modules', name);
    const manifest = join(home, 'package.json');
    if (existsSync(manifest)) {
      const { viewi } = JSON.parse(readFileSync(manifest, 'utf8').trimStart()) as {
        viewi?: { components?: string };
      };
      return join(realpathSync.native(home), viewi?.components ?? '.');
    }
    if (dirname(directory) === directory) return undefined;
  }
}
