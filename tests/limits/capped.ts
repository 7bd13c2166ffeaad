import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { checkout } from '../support/files.js';

/** A process that fails to refuse its input dies of this, and not of the machine's memory. */
export const MEMORY_CAP = { NODE_OPTIONS: '--max-old-space-size=320' };

/** It only ends a process that hangs. It is far too long to be a measure of speed. */
const KILL_AFTER = 100_000;

/** Runs Node under both caps. `code` is `null` if it crashed or was killed. */
export function runCapped(args: string[], cwd = checkout) {
  const env = { ...process.env, ...MEMORY_CAP, FORCE_COLOR: undefined };
  const options = { cwd, env, timeout: KILL_AFTER, killSignal: 'SIGKILL' as const };
  return promisify(execFile)(process.execPath, args, options).then(
    ({ stdout, stderr }) => ({ code: 0, stdout, stderr }),
    ({ code, stdout, stderr }) => ({ code, stdout, stderr }),
  );
}
