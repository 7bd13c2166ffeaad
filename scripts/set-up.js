// Takes a checkout from any state, a fresh clone included, to installed and built.
// It runs before anything is installed, so it uses Node alone.
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run } from './run.js';

if (!isInstalled()) run('npm install --include=dev --no-save --no-audit --no-fund');
run('npm run --silent build');
linkDemo();

/**
 * Whether node_modules holds what the lock file asks for, by npm's own record of it.
 *
 * @returns {boolean}
 */
function isInstalled() {
  const installed = readPackages('node_modules/.package-lock.json');
  return Object.entries(readPackages('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function readPackages(lockFile) {
  const file = join(root, lockFile);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

/**
 * The demo finds `viewi` through this link, and the hosts in the checkout's node_modules.
 *
 * @returns {void}
 */
function linkDemo() {
  const link = join(root, 'demo-app/node_modules/viewi');
  if (existsSync(link)) return;
  mkdirSync(dirname(link), { recursive: true });
  // A Windows junction is absolute, and dangles once the checkout has moved.
  rmSync(link, { force: true });
  symlinkSync('../..', link, 'junction');
}
