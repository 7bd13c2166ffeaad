import { once } from 'node:events';
import { rm, symlink } from 'node:fs/promises';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { directoryForTest } from '../support/files.js';
import { viewi } from '../support/run.js';
import { createScratchApp } from '../support/scratch-app.js';
import { PATIENCE, startWatcher, watchScratchApp, type WatchedApp } from './support/watched-app.js';

const FILES = {
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import Home from './Home.html';
export default defineRoutes((router) => {
  router.get('/', Home);
});
`,
  'app/Home.html': '<h1>Home</h1>',
  'server.ts': `import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import Koa from 'koa';
import { viewi } from 'viewi/koa';
import { WebSocketServer } from 'ws';
import app from './app/app.js';

const version = 'first';
const helper = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { stdio: 'ignore' });
const koa = new Koa().use(async (context, next) => {
  if (context.path === '/pids') context.body = [process.pid, helper.pid];
  else if (context.path === '/crash') setTimeout(() => { throw new Error('Out of the blue'); });
  else if (context.path === '/echo') {
    context.body = await text(context.req);
    await sleep(20);
    context.body += ' ' + version;
  } else await next();
});
await sleep(100);
const server = koa.use(viewi(app)).listen(process.env.PORT, () => {
  console.log('Own port', (server.address() as any).port);
});
new WebSocketServer({ server }).on('connection', (socket) => socket.send(version));
`,
};

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe('the watcher and its server', () => {
  let app: WatchedApp;
  beforeAll(async () => void (app = await watchScratchApp(FILES, ['--allow-hosts', '.shop.test'])));
  afterAll(() => app?.remove());

  /** `fetch` does not let a caller name the host. */
  async function ask(path: string, headers: Record<string, string>) {
    const [response] = await once(get(app.url + path, { headers }), 'response');
    return { status: response.statusCode, text: (await response.toArray()).join('') };
  }

  function connect(path: string, headers: Record<string, string> = {}) {
    const socket = new WebSocket(app.url.replace('http', 'ws') + path, { headers });
    return once(socket, 'message')
      .then(([data]) => String(data), String)
      .finally(() => socket.terminate());
  }

  test('there is one address, on loopback, and the server takes it for its own', async () => {
    expect(app.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    await expect.poll(app.output).toContain(`Own port ${new URL(app.url).port}\n`);
    expect(await connect('/live')).toBe('first');
  });

  test('no request fails while the server restarts', async () => {
    const answers = new Set<string>();
    const keepPosting = async () => {
      while (!answers.has('200 body second')) {
        const response = await fetch(`${app.url}/echo`, { method: 'POST', body: 'body' });
        answers.add(`${response.status} ${await response.text()}`);
      }
    };
    const posting = Promise.all([keepPosting(), keepPosting(), keepPosting()]);
    await vi.waitFor(() => expect(answers.size).toBe(1), PATIENCE);
    await app.edit('server.ts', "'first'", "'second'");
    await posting;
    expect([...answers]).toEqual(['200 body first', '200 body second']);
  });

  test('its own endpoints refuse other origins and unknown hosts', async () => {
    const socket = '/_viewi/watch/socket';
    const script = '/_viewi/watch/client.js';
    expect(await connect(socket, { origin: app.url })).toBe('{"kind":"reload"}');
    expect(await connect(socket, { origin: 'http://other.test' })).toMatch(/403/);
    expect(await connect(socket, { origin: 'null' })).toMatch(/403/);
    expect(await connect(socket, { host: 'other.test', origin: 'http://other.test' })).toMatch(
      /403/,
    );
    expect((await ask(script, { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
    expect((await ask(script, { host: 'notshop.test' })).status).toBe(403);
    for (const host of ['localhost', 'a.localhost:1', '[::1]:1', 'shop.test', 'a.shop.test']) {
      expect((await ask(script, { host })).status).toBe(200);
    }
  });

  test('an unknown host gets the app, but never its source', async () => {
    const stranger = { host: 'other.test', accept: 'text/html' };
    expect((await ask('/', stranger)).text).toMatch(/<h1>Home<\/h1>.*<\/html>$/);
    await expect.poll(app.output).toContain('Pages on other.test get no live updates');

    await app.save('app/Home.html', '<h1>{hidden}</h1>');
    expect((await ask('/', { accept: 'text/html' })).text).toContain('&lt;h1>{hidden}');
    expect(await ask('/', stranger)).toEqual({
      status: 500,
      text: expect.not.stringContaining('hidden'),
    });
    await app.save('app/Home.html', '<h1>Home</h1>');
  });

  test('a server that crashes is explained, and the next save starts it with every edit', async () => {
    await fetch(`${app.url}/crash`).catch(() => {});
    await expect
      .poll(app.output, PATIENCE)
      .toMatch(/server.ts:13:\d+ server stopped: Error: Out of/);
    await expect.poll(() => app.text(), PATIENCE).toContain('Out of the blue');
    expect(await app.save('app/Home.html', '<h1>Back</h1>')).toMatch(/restarted/);
    expect(await app.text()).toContain('<h1>Back</h1>');
  });

  test('a taken port gets a clear message', async () => {
    const { port } = new URL(app.url);
    const result = await viewi(['watch'], { cwd: app.root, env: { PORT: port, HOST: undefined } });
    expect(result).toEqual({
      code: 1,
      stdout: '',
      stderr: `Port ${port} is in use on 127.0.0.1. Stop what is using it, or choose another with --port.\n`,
    });
  });

  test('Ctrl-C leaves no process, not even one that the server started', async () => {
    const pids: number[] = JSON.parse(await app.text('/pids'));
    expect(pids.map(isAlive)).toEqual([true, true]);
    // The spare process shares the output streams, so they close only once it has gone too.
    expect(await app.stop('SIGINT')).toBe(0);
    await expect.poll(() => pids.map(isAlive), PATIENCE).toEqual([false, false]);
  });
});

test('it starts on a broken app behind a link, and being killed takes the server with it', async () => {
  const app = await createScratchApp({ ...FILES, 'server.ts': 'export {};' });
  onTestFinished(app.remove);
  const link = join(await directoryForTest(), 'link');
  await symlink(app.root, link, 'junction');
  const watcher = await startWatcher(link);
  onTestFinished(async () => void (await watcher.stop()));
  const text = async (path: string) => (await fetch(watcher.url + path)).text();
  expect(await text('/')).toMatch(/ended with exit code 0, before it listened[^]*process.env.PORT/);

  await app.write({ 'server.ts': FILES['server.ts'] });
  await expect.poll(() => text('/'), PATIENCE).toContain('<h1>Home</h1>');
  const pids: number[] = JSON.parse(await text('/pids'));
  await watcher.stop('SIGKILL');
  await expect.poll(() => pids.map(isAlive), PATIENCE).toEqual([false, false]);
});

test('a project with no server.ts is served by itself', async () => {
  const app = await createScratchApp(FILES);
  onTestFinished(app.remove);
  await rm(join(app.root, 'server.ts'));
  const watcher = await startWatcher(app.root);
  onTestFinished(async () => void (await watcher.stop()));
  expect(await (await fetch(watcher.url)).text()).toContain('<h1>Home</h1>');
  expect(watcher.output()).toContain('without a server of yours');
});

test('with server: false, the terminal says once that the host does not run', async () => {
  const config = (settings: string) => `export default { ${settings} };`;
  const app = await watchScratchApp(FILES);
  onTestFinished(app.remove);
  const notices = () =>
    app.output().match(/without a server of yours.*\n.*viewi\.config\.ts/g) ?? [];
  expect(notices()).toHaveLength(0);

  await app.save('viewi.config.ts', config('server: false'));
  expect(notices()).toHaveLength(1);
  expect((await fetch(`${app.url}/pids`)).status).toBe(404);
  await app.save('viewi.config.ts', config('server: false, minify: false'));
  expect(notices()).toHaveLength(1);
});

test('a bad port, or a folder that is no project, is refused', async () => {
  const cwd = await directoryForTest();
  expect(await viewi(['watch', '--port', '80a'], { cwd })).toMatchObject({
    code: 2,
    stderr: 'The port must be a number from 0 to 65535, not "80a".\n',
  });
  expect(await viewi(['watch', '--port', '0'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Viewi is not installed in'),
  });
});
