import { existsSync, lstatSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { CommandError } from '../command.js';

/** The files to create, by their path from the project's root, with forward slashes. */
export type FilePlan = Map<string, string | Uint8Array>;

/** Whether anything is at the path, a dangling link included. */
export function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return false;
    throw error;
  }
}

/** Creates all the files or, if one of them is in the way, none. */
export function writePlan(root: string, plan: FilePlan): void {
  const obstacles = new Set([...plan.keys()].flatMap((path) => obstaclesTo(root, path)));
  if (obstacles.size > 0) {
    const heading = `Nothing was written, because ${root} already has:`;
    throw new CommandError([heading, ...obstacles].join('\n  '));
  }
  for (const [path, content] of plan) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content, { flag: 'wx' });
  }
}

function obstaclesTo(root: string, path: string): string[] {
  if (isTaken(join(root, path))) return [path];
  for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
    if (isTaken(join(root, folder)) && !isDirectory(join(root, folder))) {
      return [`${folder} (a file, where a folder is needed)`];
    }
  }
  return [];
}

/** Whether the path leads to a folder, through links too. */
export function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
