import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { RedisStorage } from '../../dist/runtime-server/src/index.js';
import { openStorage } from '../../dist/runtime-server/src/storage/open-storage.js';
import { parseAddress } from '../../dist/runtime-server/src/storage/redis/address.js';
import { checkout, directoryForTest } from '../support/files.js';
import { run } from '../support/run.js';
import { fileOf, increment } from './support.js';

test.each<[string, (root: string) => string | undefined, string]>([
  ['unset', () => undefined, 'storage'],
  ['empty', () => '', 'storage'],
  ['a relative path', () => './data', 'data'],
  ['a path of two folders', () => 'var/data', 'var/data'],
  ['file:', () => 'file:data', 'data'],
  ['an absolute path', (root) => join(root, 'data'), 'data'],
  ['a file URL', (root) => pathToFileURL(join(root, 'data')).href, 'data'],
])('VIEWI_STORAGE names a folder when it is %s', async (_, setting, folder) => {
  const root = await directoryForTest();
  await openStorage(setting(root), { root }).update('n', increment);
  expect(existsSync(fileOf(join(root, folder), 'n'))).toBe(true);
});

test.each([
  'redis',
  'file:',
  'postgres://user:hunter2@127.0.0.1/db',
  ':hunter2@127.0.0.1:6379/0',
  'redis:/:hunter2@127.0.0.1',
  'redis://',
  'redis://:hunter2/x@127.0.0.1',
  'redis://user:12#hunter2@127.0.0.1',
  'redis://:hunter2%@127.0.0.1',
  'redis://:hunter2@127.0.0.1:99999',
  'redis://127.0.0.1/hunter2',
  'redis://127.0.0.1?password=hunter2',
  'redis://:hunter2@127.0.0.1?prefix=a:b',
])('%s is refused by name, and not repeated', async (setting) => {
  const error = await (async () => openStorage(setting, { root: checkout }))().catch((e) => e);
  expect(error.message).toMatch(/^VIEWI_STORAGE /);
  expect(inspect(error, { showHidden: true })).not.toContain('hunter2');
});

test.each(['waitTimeout', 'changeTimeout', 'lease', 'answerTimeout'])(
  'a %s that no timer can keep is refused by name',
  (option) => {
    for (const time of [Infinity, 2 ** 31, NaN, 0, -1, '50']) {
      const open = () => new RedisStorage('redis://127.0.0.1', { [option]: time });
      expect(open).toThrow(`${option} is a positive number of milliseconds`);
    }
  },
);

test('every part of a Redis URL is read', () => {
  expect(parseAddress('rediss://me:p%2Fw@[::1]:7000/2?prefix=shop', '')).toEqual({
    ...{ host: '::1', port: 7000, db: 2, tls: true },
    ...{ username: 'me', password: 'p/w', prefix: 'shop' },
  });
});

test('without ioredis, ready() says what to install', async () => {
  const cwd = await directoryForTest({ 'package.json': '{ "type": "module" }' });
  for (const folder of ['core/src', 'runtime-server/src']) {
    await cp(join(checkout, 'dist', folder), join(cwd, folder), { recursive: true });
  }
  const script = `import { RedisStorage } from './runtime-server/src/storage/redis-storage.js';
    await new RedisStorage('redis://127.0.0.1').ready();`;
  const { stderr } = await run(process.execPath, ['--input-type=module', '-e', script], { cwd });
  expect(stderr).toContain('Error: Storage in Redis needs the ioredis package.');
});
