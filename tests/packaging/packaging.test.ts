import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { directoryForTest, removeDirectory, temporaryDirectory } from '../support/files.js';
import { run, succeed } from '../support/run.js';
import { startServer } from '../support/server-process.js';
import { env, freshClone } from './clone.js';

// Each test installs from the registry, or from npm's cache.
vi.setConfig({ testTimeout: 1_200_000 });

let workspace: string;
beforeAll(async () => {
  workspace = await temporaryDirectory();
});
afterAll(() => removeDirectory(workspace));

const npm = (cwd: string, ...args: string[]) => succeed('npm', args, { cwd, env });
const npx = (cwd: string, ...args: string[]) => succeed('npx', ['--yes', ...args], { cwd, env });

async function npmStart(cwd: string) {
  const server = await startServer('npm', ['start'], { cwd, env });
  onTestFinished(server.stop);
  return async (path: string) => (await fetch(server.url + path)).text();
}

async function expectWorkingApp(root: string) {
  await npm(root, 'run', 'build');
  const get = await npmStart(root);
  const html = await get('/');
  expect(html).toMatch(/<h1 data-v-\w+>Your app is running<\/h1>/);
  const [, script] = /<script type="module" src="([^"]+)"/.exec(html)!;
  expect(await get(script)).toContain('import(');
  return get;
}

test('npm start alone serves the demo from a fresh clone', async () => {
  const clone = await freshClone(join(workspace, 'start'));
  const get = await npmStart(clone);
  expect(await get('/posts/1')).toContain('The server got this from Fastify');
  expect((await succeed('git', ['status', '--short'], { cwd: clone })).stdout).toBe('');
});

test('npm test alone runs in a fresh clone, and names what it skips', async () => {
  const cwd = await freshClone(join(workspace, 'test'));
  const args = ['test', '--', 'tests/demo', '--testNamePattern', 'behind Koa'];
  const noBrowser = { ...env, CHROMIUM_PATH: join(cwd, 'absent'), NO_COLOR: '1' };

  const { stdout } = await succeed('npm', args, { cwd, env: { ...noBrowser, CI: undefined } });
  expect(stdout).toMatch(
    /Skipped, because Chromium was not found.*\n.*behind Koa > in the browser/,
  );
  expect(stdout).toMatch(/^[1-9]\d* passed, 0 failed/m);

  const underCi = await run('npm', args, { cwd, env: { ...noBrowser, CI: 'true' } });
  expect(underCi.code).toBe(1);
  expect(underCi.stderr).toContain('Chromium was not found');
});

test('the tarball makes a working app, which needs nothing outside its folder', async () => {
  const clone = await freshClone(join(workspace, 'pack'));
  await npm(clone, 'ci', '--ignore-scripts');
  const cwd = await directoryForTest();
  await npm(clone, 'pack', '--pack-destination', cwd);
  await removeDirectory(clone);
  const [tarball] = await readdir(cwd);

  await npx(cwd, '--package', `./${tarball}`, 'viewi', 'new', 'app');
  await rm(join(cwd, tarball));
  const root = join(cwd, 'app');
  const { stderr } = await npm(root, 'ci');
  expect(stderr).not.toMatch(/allow-?scripts|install-scripts/i);
  await npm(root, 'run', 'make', 'component', 'UserCard');
  await expectWorkingApp(root);
  await npm(root, 'exec', '--no', '--', 'tsc');
  expect((await npm(root, 'test')).stdout).toContain('2 passed');
  for (const path of ['.gitignore', 'node_modules/viewi/LICENSE', 'node_modules/viewi/docs']) {
    expect(existsSync(join(root, path)), path).toBe(true);
  }

  // The app's own copy makes further apps, each with the real host that it asks for.
  for (const host of ['fastify', 'express', 'koa']) {
    await npm(root, 'exec', '--no', '--', 'viewi', 'new', `../${host}`, '--host', host);
    const get = await expectWorkingApp(join(cwd, host));
    expect(await get('/api/health')).toBe('{"ok":true}');
  }
});

test('a git URL makes a working app', async () => {
  const clone = await freshClone(join(workspace, 'git'));
  const cwd = await directoryForTest();
  await npx(cwd, `git+${pathToFileURL(clone)}`, 'new', 'app', '--example');
  await removeDirectory(clone);
  const get = await expectWorkingApp(join(cwd, 'app'));
  expect(await get('/posts/1')).toContain('<h1>Data on the first load</h1>');
});
