import { join, resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import { relativePath } from '../../../../compiler/src/source/paths.js';
import type { Manifest } from '../../../../runtime-server/src/app/build.js';
import type { BuildPlan } from '../plan.js';
import { BROWSER_ENTRY } from './entry.js';
import { ASSETS_DIRECTORY } from './options.js';
import { chunkOf } from './page-chunks.js';

/** Which files each page needs, so that the server can have them all fetched at once. */
export function createManifest(
  { project, pages, styles }: BuildPlan,
  { outputs }: Metafile,
): Manifest {
  const outputsByEntry = new Map(
    Object.entries(outputs).map(([output, { entryPoint }]) => [entryPoint, output]),
  );
  const filesOf = (specifier: string): string[] => {
    const files = new Set([outputsByEntry.get(specifier)!]);
    for (const file of files) {
      for (const { path, kind, external } of outputs[file].imports) {
        if (kind === 'import-statement' && !external) files.add(path);
      }
    }
    const publicDirectory = join(project.outDirectory, 'public');
    return [...files].map((file) => relativePath(publicDirectory, resolve(project.root, file)));
  };

  const shared = filesOf(BROWSER_ENTRY);
  const ownFiles = pages.map((page) => [
    page.name,
    filesOf(chunkOf(page)).filter((file) => !shared.includes(file)),
  ]);
  return {
    entry: shared[0],
    preloads: shared.slice(1),
    pages: Object.fromEntries(ownFiles),
    assetsDirectory: ASSETS_DIRECTORY,
    styles: styles?.manifest,
  };
}
