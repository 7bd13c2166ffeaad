// Each of these opens an empty storage for one row, and gives its VIEWI_STORAGE.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { output } from '../../harness/paths.js';
import { freePort } from '../../harness/processes.js';

/** In the checkout, because the system's temporary folder may be in memory. */
export function openFiles(defer) {
  mkdirSync(output, { recursive: true });
  const folder = mkdtempSync(join(output, 'storage-'));
  defer(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** It syncs each write before it answers, as the files do. */
export async function openRedis(defer) {
  const port = await freePort();
  const settings = { bind: '127.0.0.1', port, save: '', appendonly: 'yes', appendfsync: 'always' };
  const parameters = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  const redis = spawn('redis-server', parameters, { cwd: openFiles(defer) });
  await once(redis, 'spawn').catch(() => {
    throw new Error('redis-server is not on the PATH.');
  });
  const exit = once(redis, 'exit');
  defer(() => redis.kill('SIGKILL') && exit);
  await new Promise((resolve, reject) => {
    let log = '';
    redis.stdout.on('data', (text) => /Ready to accept/i.test((log += text)) && resolve());
    exit.then(() => reject(new Error(`redis-server has ended:\n${log}`)));
  });
  return `redis://127.0.0.1:${port}`;
}
