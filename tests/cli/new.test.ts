import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { stylesheetsIn } from '../styles/support.js';
import { describeInChromium } from '../support/chromium.js';
import { directoryForTest, readFiles } from '../support/files.js';
import { typeErrors, viewi } from '../support/run.js';
import { linkPackages } from '../support/scratch-app.js';
import { startServer } from '../support/server-process.js';

// These apps borrow the checkout's packages. tests/packaging installs real ones.
async function serveNewApp(...options: string[]) {
  const parent = await directoryForTest();
  const root = join(parent, 'app');
  const created = await viewi(['new', 'app', '--no-install', ...options], { cwd: parent });
  expect(created).toMatchObject({ code: 0, stderr: '' });
  await linkPackages(root);
  expect(await viewi(['build'], { cwd: root })).toMatchObject({ code: 0, stderr: '' });
  const server = await startServer(process.execPath, ['dist/server.js'], { cwd: root });
  onTestFinished(server.stop);
  return { root, url: server.url };
}

test.each(['fastify', 'express', 'koa'])('--host %s gives a working app', async (host) => {
  const { root, url } = await serveNewApp('--host', host, '--example');

  expect(await (await fetch(`${url}/posts/1`)).text()).toContain('<h1>Data on the first load</h1>');
  expect(await (await fetch(`${url}/api/health`)).json()).toEqual({ ok: true });
  const sheets = stylesheetsIn(await (await fetch(url)).text());
  expect(sheets).toEqual([expect.stringContaining('starter'), expect.stringContaining('HomePage')]);
  for (const href of sheets)
    expect((await fetch(url + href)).headers.get('content-type')).toContain('text/css');
  const missing = await fetch(`${url}/nowhere`);
  expect(missing.status).toBe(404);
  expect(await missing.text()).toContain('Page not found');

  expect(await typeErrors(root)).toBe('');
  const { dependencies } = JSON.parse((await readFiles(root))['package.json']);
  expect(dependencies).toEqual({
    [host]: expect.stringMatching(/^\^\d/),
    viewi: expect.stringMatching(/^file:vendor\/viewi-.*\.tgz$/),
  });
});

describeInChromium('a new app in the browser', (chromium) => {
  test('its first page is live', async () => {
    const { root, url } = await serveNewApp();
    const { page, problems } = await chromium.open();
    await page.goto(url, { waitUntil: 'networkidle' });
    await page.getByRole('button', { name: 'Clicked 0 times' }).click();
    await expect.poll(() => page.getByRole('button').textContent()).toBe('Clicked 1 time');
    expect(problems).toEqual([]);
    expect(await typeErrors(root)).toBe('');
  });

  test('--example adds a todo list and posts', async () => {
    const { url } = await serveNewApp('--example');
    const { page, problems } = await chromium.open();
    await page.goto(`${url}/todos`, { waitUntil: 'networkidle' });
    await page.getByLabel('New todo').fill('Ship it');
    await page.keyboard.press('Enter');
    await page.getByText('2 left').waitFor();
    await page.getByRole('link', { name: 'Posts' }).click();
    await page.getByRole('link', { name: 'Next post' }).click();
    await expect.poll(() => page.title()).toBe('Data after a click · My app');
    expect(problems).toEqual([]);
  });
});

describe('what is already there', () => {
  test("a repository's own README stays, and its .gitignore is added to", async () => {
    const own = { 'README.md': 'Mine', 'notes.txt': 'Keep' };
    const cwd = await directoryForTest({ ...own, '.gitignore': 'mine/' });
    const { code, stdout } = await viewi(['new', '.', '--no-install'], { cwd });
    expect(code).toBe(0);
    expect(stdout).toContain('Kept your own README.md.');
    expect(stdout).toContain('Added to your .gitignore: node_modules/ dist/ .env /storage/\n');
    expect(await readFiles(cwd)).toMatchObject({
      ...own,
      '.gitignore': 'mine/\n\n# Viewi\nnode_modules/\ndist/\n.env\n/storage/\n',
      'app/app.ts': expect.any(String),
    });
  });

  test('files in the way are all named, and nothing is written', async () => {
    const own = { 'server.ts': 'mine', 'app/routes.ts': 'mine', public: 'a file' };
    const cwd = await directoryForTest(own);
    const { code, stderr } = await viewi(['new', '.', '--no-install'], { cwd });
    expect(code).toBe(1);
    for (const path of Object.keys(own)) expect(stderr).toContain(`\n  ${path}`);
    expect(await readFiles(cwd)).toEqual(own);
  });

  test('a second run changes nothing', async () => {
    const cwd = await directoryForTest();
    await viewi(['new', '.', '--no-install'], { cwd });
    const before = await readFiles(cwd);
    const { code, stderr } = await viewi(['new', '.', '--example', '--no-install'], { cwd });
    expect(code).toBe(1);
    expect(stderr).toContain('already has a Viewi app');
    expect(await readFiles(cwd)).toEqual(before);
  });

  test('a file is not taken for a folder', async () => {
    const cwd = await directoryForTest({ app: 'a file' });
    const { code, stderr } = await viewi(['new', 'app'], { cwd });
    expect({ code, stderr }).toEqual({ code: 1, stderr: `${join(cwd, 'app')} is not a folder.\n` });
  });
});

test('a folder of any name gets a valid package name, and a cd that can be pasted', async () => {
  const cwd = await directoryForTest();
  const { stdout } = await viewi(['new', 'sites/Mon Café', '--no-install'], { cwd });
  expect(stdout).toContain('  cd "sites/Mon Café"\n  npm install\n');
  const files = await readFiles(join(cwd, 'sites/Mon Café'));
  expect(JSON.parse(files['package.json']).name).toBe('mon-cafe');
  expect(files['.gitignore']).toBe('node_modules/\ndist/\n.env\n/storage/\n');
});

test('a failed install keeps the files and says how to go on', async () => {
  const cwd = await directoryForTest();
  const env = { npm_config_offline: 'true', npm_config_cache: join(cwd, 'empty-cache') };
  const { code, stdout, stderr } = await viewi(['new', 'app'], { cwd, env });
  expect(code).toBe(1);
  expect(stderr).toContain('`npm install` failed.');
  expect(stdout).toContain('  cd app\n  npm install\n');
  expect(await readFiles(join(cwd, 'app'))).toHaveProperty(['server.ts']);
});
