import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(import.meta.url), '../..');

/**
 * Runs a command line, and ends this process if it fails.
 *
 * @param {string} commandLine
 * @param {string} cwd
 * @returns {void}
 */
export function run(commandLine, cwd = root) {
  const { status, error } = spawnSync(commandLine, { cwd, shell: true, stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
