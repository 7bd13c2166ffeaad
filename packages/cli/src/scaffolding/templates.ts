import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ownDirectory } from '../own-package.js';

/**
 * The files of some folders of `templates/`, by relative path. A later folder's file takes the
 * place of an earlier one's.
 */
export function readTemplates(...folders: string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const folder of folders) {
    const directory = join(ownDirectory, 'packages/cli/templates', folder);
    for (const path of readdirSync(directory, { recursive: true, encoding: 'utf8' }).sort()) {
      const file = join(directory, path);
      if (!statSync(file).isFile()) continue;
      files.set(path.replaceAll(sep, '/'), readFileSync(file, 'utf8'));
    }
  }
  return files;
}

/** The pages and public files that every new app starts with. */
export function readStarter(example: boolean): Map<string, string> {
  return example ? readTemplates('starter', 'example') : readTemplates('starter');
}
