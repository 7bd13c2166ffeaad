import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PATIENCE, watchScratchApp } from '../watch/support/watched-app.js';
import { PROCESS_FILES } from './process-app.js';

test('viewi watch logs readably, ignores snapshots, and shuts down for a new .env', async () => {
  const app = await watchScratchApp({
    ...PROCESS_FILES,
    '.env': 'GREETING=one\nDB_PASSWORD=server',
  });
  onTestFinished(app.remove);
  expect(await app.text('/greet')).toBe('"one"');

  const problem = JSON.parse(await app.text('/fail?text=a%0A12:00:00 FATAL b%1B[2J'));
  expect(problem.causes[0].stack[0]).toContain('parts.[redacted].ts');
  await expect.poll(app.output, PATIENCE).toMatch(/parts\.server\.ts:\d+:\d+ error in GET \/fail/);
  expect(app.output()).toMatch(
    /^[\d:]{8} INFO {2}\[\w{8}\] a\\n12:00:00 FATAL b\\u001b\[2J count=1$/m,
  );
  expect(app.output()).not.toMatch(/^12:00:00 FATAL/m);
  expect(app.output()).not.toContain('\u001b');
  await expect.poll(() => readdir(join(app.root, 'storage/errors')), PATIENCE).toHaveLength(1);

  expect(app.output()).not.toContain('pool closed');
  expect(await app.save('.env', 'GREETING=two')).toMatch(/\.env.*restarted/);
  expect(await app.text('/greet')).toBe('"two"');
  expect(app.output().match(/pool closed|storage/g)).toEqual(['pool closed']);
}, 120_000);
