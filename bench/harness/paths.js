import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const bench = resolve(fileURLToPath(import.meta.url), '../..');
export const checkout = resolve(bench, '..');

/** Results, profiles and generated applications. */
export const output = join(bench, 'dist');

export function folderOf(contender, ...path) {
  return join(bench, 'contenders', contender, ...path);
}
