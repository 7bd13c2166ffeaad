import { join } from 'node:path';
import { relativePath } from '../../../../compiler/src/source/paths.js';
import type { Manifest } from '../../../../runtime-server/src/app/build.js';
import type { Project } from '../../config/project.js';
import { inParallel } from './in-parallel.js';
import { gzipped } from './precompress.js';
import type { BuiltFile } from './write-output.js';

export interface PageSize {
  name: string;
  /** All the JavaScript of a first visit to this page. */
  gzipBytes: number;
  /** The part of that which is not loaded by every page. */
  ownGzipBytes: number;
}

export async function measurePages(
  project: Project,
  manifest: Manifest,
  files: readonly BuiltFile[],
): Promise<PageSize[]> {
  const served = join(project.outDirectory, 'public');
  const sizes = new Map<string, number>();
  await inParallel(
    files.filter(({ path }) => path.endsWith('.js')),
    async ({ path, contents }) => {
      sizes.set(relativePath(served, path), (await gzipped(contents)).length);
    },
  );

  const total = (paths: string[]): number => paths.reduce((sum, path) => sum + sizes.get(path)!, 0);
  const shared = total([manifest.entry, ...manifest.preloads]);
  return Object.entries(manifest.pages).map(([name, own]) => ({
    name,
    gzipBytes: shared + total(own),
    ownGzipBytes: total(own),
  }));
}
