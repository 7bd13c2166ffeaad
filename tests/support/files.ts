import { mkdir, mkdtemp, readdir, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** Contents by relative path. */
export type Files = Record<string, string | Uint8Array>;

/** The root of this repository. */
export const checkout = resolve(fileURLToPath(import.meta.url), '../../..');

/** A new folder outside the checkout. Its name has a space and an accent, as users' folders do. */
export async function temporaryDirectory(): Promise<string> {
  return realpath(await mkdtemp(join(tmpdir(), 'viewi tést-')));
}

export async function writeFiles(root: string, files: Files): Promise<void> {
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), content);
  }
}

export function removeDirectory(directory: string): Promise<void> {
  return rm(directory, { recursive: true, force: true, maxRetries: 3 });
}

/** A temporary folder with these files, deleted when the current test ends. */
export async function directoryForTest(files: Files = {}): Promise<string> {
  const directory = await temporaryDirectory();
  onTestFinished(() => removeDirectory(directory));
  await writeFiles(directory, files);
  return directory;
}

/** Every file under a folder, as text, by its relative path. */
export async function readFiles(root: string): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const entry of await readdir(root, { withFileTypes: true })) {
    const path = join(root, entry.name);
    if (entry.isFile()) files[entry.name] = await readFile(path, 'utf8');
    if (!entry.isDirectory() || entry.name === 'node_modules') continue;
    for (const [inner, text] of Object.entries(await readFiles(path))) {
      files[`${entry.name}/${inner}`] = text;
    }
  }
  return files;
}
