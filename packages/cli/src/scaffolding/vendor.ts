import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ownDirectory, ownManifest } from '../own-package.js';
import { runNpm } from './npm.js';

/** Where an app keeps its copy of Viewi, which is not on the npm registry. */
export function vendoredPath(): string {
  return `vendor/${tarballName()}`;
}

/**
 * Packs the running copy of Viewi. The work is done on a copy that has no scripts, because npm 10
 * runs `prepare` despite `--ignore-scripts`, and an installed package has no sources to build.
 */
export function packViewi(): Uint8Array {
  const manifest = { ...ownManifest(), scripts: undefined };
  const published = (manifest.files ?? []).map((pattern) => pattern.replace(/\/\*.*/, ''));
  const copy = mkdtempSync(join(tmpdir(), 'viewi-pack-'));
  try {
    for (const path of new Set([...published, 'README.md', 'LICENSE'])) {
      const source = join(ownDirectory, path);
      if (existsSync(source)) cpSync(source, join(copy, path), { recursive: true });
    }
    writeFileSync(join(copy, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
    runNpm(['pack', '--pack-destination', '.'], copy, { quiet: true });
    return readFileSync(join(copy, tarballName()));
  } finally {
    rmSync(copy, { recursive: true, force: true, maxRetries: 5 });
  }
}

function tarballName(): string {
  const { name, version } = ownManifest();
  return `${name}-${version}.tgz`;
}
