import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The parts of a `package.json` that the commands read. */
export interface Manifest {
  name: string;
  version: string;
  type?: string;
  packageManager?: string;
  files?: string[];
  engines?: Record<string, string>;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** The folder of the copy of Viewi that is running: a checkout or an installed package. */
export const ownDirectory: string = fileURLToPath(new URL('../../..', import.meta.url));

/** That copy's `package.json`. */
export function ownManifest(): Manifest {
  return JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
}
