import { cp } from 'node:fs/promises';
import { basename, delimiter, join } from 'node:path';
import { checkout } from '../support/files.js';
import { succeed } from '../support/run.js';

/**
 * The environment of a newcomer's shell: without what `npm test` added, above all the checkout's
 * own commands on the PATH.
 */
export const env: Record<string, string | undefined> = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^(npm_(?!config_)|npm_config_local_prefix|VITEST|NODE_PATH)/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes(join('node_modules', '.bin')))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

/**
 * Makes a repository of the working tree, uncommitted changes included, with nothing installed or
 * built. The tests install and pack in there, which leaves the checkout's dist/ alone.
 */
export async function freshClone(directory: string): Promise<string> {
  const ignored = new Set(['.git', 'node_modules', 'dist', '.viewi']);
  const filter = (path: string) => !ignored.has(basename(path)) || path === checkout;
  await cp(checkout, directory, { recursive: true, filter });

  const git = (...args: string[]) => succeed('git', args, { cwd: directory });
  await git('init');
  await git('add', '.');
  const settings = ['user.name=Test', 'user.email=test@example.test', 'commit.gpgsign=false'];
  await git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message', 'Snapshot');
  return directory;
}
