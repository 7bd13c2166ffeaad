import { constants, existsSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { isInside } from '../../../../compiler/src/source/paths.js';
import type { Project } from '../../config/project.js';
import { inParallel } from './in-parallel.js';
import { move } from './move.js';
import { compress, isCompressible } from './precompress.js';
import { listPublicFiles } from './public-files.js';

export interface BuiltFile {
  /** Absolute, inside the output directory. */
  path: string;
  contents: Uint8Array;
}

/**
 * Writes everything beside the last build, and only then moves it into place. Files in the output
 * directory that are not Viewi's, such as those of a host's own compiler, are left alone.
 */
export async function writeOutput(
  project: Project,
  files: readonly BuiltFile[],
  options: { precompress: boolean },
): Promise<void> {
  const { outDirectory } = project;
  await mkdir(outDirectory, { recursive: true });
  const workspace = await mkdtemp(join(outDirectory, '.viewi-'));
  const [next, previous] = [join(workspace, 'next'), join(workspace, 'previous')];
  try {
    await mkdir(previous);
    await stage(project, files, next, options.precompress);
    swap(await readdir(next), next, outDirectory, previous);
  } finally {
    await rm(workspace, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function stage(
  { outDirectory, publicDirectory }: Project,
  files: readonly BuiltFile[],
  directory: string,
  precompress: boolean,
): Promise<void> {
  const served = join(directory, 'public');
  const built = files.map((file) => ({
    target: join(directory, relative(outDirectory, file.path)),
    contents: file.contents,
  }));
  const copied = listPublicFiles(publicDirectory).map((file) => ({
    ...file,
    target: join(served, file.path),
  }));
  const targets = new Set([...built, ...copied].map(({ target }) => target));
  for (const folder of new Set([served, ...[...targets].map((target) => dirname(target))])) {
    await mkdir(folder, { recursive: true });
  }

  const wantsForms = (target: string, bytes: number): boolean =>
    precompress && isInside(served, target) && isCompressible(target, bytes);
  const writeForms = async (target: string, contents: Uint8Array): Promise<void> => {
    for (const [suffix, form] of await compress(contents)) {
      if (!targets.has(target + suffix)) await writeFile(target + suffix, form);
    }
  };

  await inParallel(copied, async ({ source, target, bytes }) => {
    await copyFile(source, target, constants.COPYFILE_FICLONE);
    if (wantsForms(target, bytes)) await writeForms(target, await readFile(source));
  });
  await inParallel(built, async ({ target, contents }) => {
    await writeFile(target, contents);
    if (wantsForms(target, contents.length)) await writeForms(target, contents);
  });
}

/** If a move fails, as it can for an open folder on Windows, those before it are undone. */
function swap(names: string[], next: string, live: string, previous: string): void {
  const done: [from: string, to: string][] = [];
  const step = (from: string, to: string): void => {
    move(from, to);
    done.unshift([from, to]);
  };
  try {
    for (const name of names) {
      if (existsSync(join(live, name))) step(join(live, name), join(previous, name));
      step(join(next, name), join(live, name));
    }
  } catch (error) {
    for (const [from, to] of done) move(to, from);
    throw error;
  }
}
