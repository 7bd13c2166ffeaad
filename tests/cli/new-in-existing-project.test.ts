import { expect, onTestFinished, test } from 'vitest';
import { directoryForTest, readFiles, writeFiles } from '../support/files.js';
import { viewi } from '../support/run.js';
import { linkPackages } from '../support/scratch-app.js';
import { startServer } from '../support/server-process.js';

const SERVERS = [
  {
    host: 'express',
    type: 'commonjs',
    before: `const server = require('express')();
      server.get('/api/own', (_, response) => response.json('own'));`,
    after: `server.listen(process.env.PORT, '127.0.0.1');`,
  },
  {
    host: 'fastify',
    type: 'module',
    before: `import Fastify from 'fastify';
      const server = Fastify();
      server.get('/api/own', () => '"own"');`,
    after: `server.listen({ port: Number(process.env.PORT), host: '127.0.0.1' });`,
  },
  {
    host: 'koa',
    type: undefined,
    before: `const server = new (require('koa'))();
      server.use((c, next) => (c.path === '/api/own' ? (c.body = '"own"') : next()));`,
    after: `server.listen(process.env.PORT, '127.0.0.1');`,
  },
];

test.each(SERVERS)('the printed lines mount it in $host ($type)', async (project) => {
  const { host, type, before, after } = project;
  const own = {
    'package.json': JSON.stringify({ type, dependencies: { [host]: '*' } }),
    'server.ts': 'This is not for Viewi to build.',
    'dist/server.js': "The project's own build.",
  };
  const cwd = await directoryForTest(own);
  const { code, stdout } = await viewi(['new', '.', '--no-install'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toMatch(/ {2}npm install \.\/vendor\/viewi-.*\.tgz\n/);

  const mounts = stdout.split(/^Mount the pages.*$/m).slice(1);
  expect(mounts).toHaveLength(1);
  await writeFiles(cwd, { 'main.js': [before, mounts[0], after].join('\n') });
  await linkPackages(cwd);
  expect(await viewi(['build'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  const { url, stop } = await startServer(process.execPath, ['main.js'], { cwd });
  onTestFinished(stop);

  expect(await (await fetch(url)).text()).toContain('Your app is running');
  expect(await (await fetch(`${url}/api/own`)).json()).toBe('own');
  const missing = await fetch(`${url}/nowhere`);
  expect(missing.status).toBe(404);
  expect(await missing.text()).not.toContain('Page not found');
  expect(await readFiles(cwd)).toMatchObject({ ...own, 'app/routes.ts': expect.any(String) });
});

test("a project's own app folder is left to it", async () => {
  const cwd = await directoryForTest({ 'package.json': '\uFEFF{}', 'app/app.ts': 'mine' });
  expect((await viewi(['new', '.', '--no-install', '--example'], { cwd })).code).toBe(0);
  await linkPackages(cwd);
  expect(await viewi(['build'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  const paths = Object.keys(await readFiles(cwd));
  expect(paths.filter((path) => path.startsWith('app/'))).toEqual(['app/app.ts']);
  expect(paths).toContain('viewi-app/pages/TodoPage.html');
});

test('npm is not run in a project of another package manager', async () => {
  const cwd = await directoryForTest({ 'package.json': '{}', 'pnpm-lock.yaml': '' });
  const { code, stdout } = await viewi(['new', '.'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toContain('pnpm add ./vendor/viewi-');
  const files = await readFiles(cwd);
  expect(files).not.toHaveProperty(['package-lock.json']);
  expect(files['.gitignore']).toBe('node_modules/\nviewi-dist/\n.env\n/storage/\n');
});

test('a broken package.json is named, and nothing is written', async () => {
  const cwd = await directoryForTest({ 'package.json': '{ "name": ' });
  const { code, stderr } = await viewi(['new', '.'], { cwd });
  expect(code).toBe(1);
  expect(stderr).toContain('package.json is not valid JSON');
  expect(Object.keys(await readFiles(cwd))).toEqual(['package.json']);
});
