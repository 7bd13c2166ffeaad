// This runs before anything is installed, so it uses Node alone.
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../scripts/run.js';
import { bench, checkout } from './paths.js';

/** Installs what is missing, here and in the checkout, and builds Viewi. */
export function setUp() {
  run('node scripts/set-up.js');
  if (!isInstalled()) run('npm ci --no-audit --no-fund', bench);
}

/** Lets the applications in and under `folder` import `viewi` from the checkout. */
export function linkViewi(folder) {
  const link = join(folder, 'node_modules/viewi');
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(checkout, link, 'junction');
}

export function installedVersion(name) {
  const file = join(bench, 'node_modules', name, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).version : undefined;
}

function isInstalled() {
  const { packages } = JSON.parse(readFileSync(join(bench, 'package-lock.json'), 'utf8'));
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every(
    (name) => installedVersion(name) === packages[`node_modules/${name}`].version,
  );
}
