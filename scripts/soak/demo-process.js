import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Starts the built demo on a free port of 127.0.0.1, with an empty file storage.
 *
 * @param {{ directory: string, host: string, sabotage?: string }} options
 */
export async function startDemo({ directory, host, sabotage = '' }) {
  const storage = mkdtempSync(join(tmpdir(), 'viewi-soak-'));
  const child = fork(join(directory, 'dist/server.js'), [host], {
    cwd: directory,
    execArgv: ['--expose-gc', '--import', new URL('server/probe.js', import.meta.url).href],
    env: {
      ...process.env,
      NODE_ENV: 'production',
      HOST: '127.0.0.1',
      PORT: '0',
      VIEWI_STORAGE: storage,
      SOAK_BREAK: sabotage,
    },
    silent: true,
  });

  let output = '';
  const listening = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output = (output + text).slice(-2000);
        const port = /Listening on \S+:(\d+)/.exec(text)?.[1];
        if (port) resolve(Number(port));
      });
    }
  });
  const ended = once(child, 'close').then(([code, signal]) => {
    rmSync(storage, { recursive: true, force: true });
    return code ?? signal;
  });
  const port = await Promise.race([listening, ended.then(() => undefined)]);
  if (!port) throw new Error(`The demo did not start:\n${output}`);

  return {
    port,
    /** Its exit code, or the signal that ended it. */
    ended,
    isRunning: () => child.connected,
    lastOutput: () => output,
    /** The bytes in use after a full collection, or `undefined` if the process has ended. */
    measure() {
      child.send('measure', () => {});
      const answer = new Promise((resolve) => child.once('message', resolve));
      return Promise.race([answer, ended.then(() => undefined)]);
    },
    signal: (name) => child.kill(name),
  };
}
