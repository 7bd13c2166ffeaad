import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bench, checkout, folderOf } from './paths.js';
import { linkViewi } from './set-up.js';

export const VIEWI_BUILD = [join(checkout, 'bin/viewi.js'), 'build'];
const KIT_BUILD = [join(bench, 'node_modules/vite/bin/vite.js'), 'build'];
const PEER_BUILD = join(bench, 'harness/build-peer.js');

const built = new Set();

/** Builds one application of a contender: Viewi's once in each run, a peer's when it has changed. */
export function build(contender, app) {
  const folder = folderOf(contender, app);
  if (built.has(folder)) return;
  if (contender === 'viewi') {
    linkViewi(folderOf('viewi'));
    runNode(VIEWI_BUILD, folder);
  } else {
    buildPeer(contender, app);
  }
  built.add(folder);
}

function buildPeer(contender, app) {
  const folder = folderOf(contender, app);
  const stampFile = join(folder, 'dist/stamp');
  const stamp = stampOf(contender);
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  console.error(`Building ${contender}/${app}`);
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  runNode(app === 'kit' ? KIT_BUILD : [PEER_BUILD], folder);
  writeFileSync(stampFile, stamp);
}

/** Gives what the process printed, and shows it only if the process fails. */
export function runNode(parameters, cwd) {
  const options = { cwd, encoding: 'utf8', maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync(process.execPath, parameters, options);
  if (status !== 0) throw new Error(`The build in ${cwd} failed:\n${stdout}${stderr}`);
  return { stdout, stderr };
}

function stampOf(contender) {
  const hash = createHash('sha256');
  const sources = [folderOf(contender), join(bench, 'data')].flatMap(sourcesIn);
  for (const file of [...sources, PEER_BUILD, join(bench, 'package-lock.json')]) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'dist' && name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? sourcesIn(path) : path;
    });
}
