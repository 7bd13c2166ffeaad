import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get, type IncomingMessage } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { listen, send } from '../http/support/client.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import { PROCESS_FILES } from './process-app.js';

const PATIENCE = { timeout: 30_000, interval: 20 };

let project: ScratchApp;
beforeAll(async () => {
  project = await createScratchApp(PROCESS_FILES);
  await project.build();
});
afterAll(() => project.remove());

function launch(env: Record<string, string>) {
  const child = spawn(process.execPath, ['dist/server.js'], {
    cwd: project.root,
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const shown = (text: string) => expect.poll(() => output, PATIENCE).toContain(text);
  const code = once(child, 'close').then(([code]) => code);
  return { child, code, shown, output: () => output };
}

async function start(env: Record<string, string>) {
  const server = launch(env);
  await server.shown('Listening on');
  return { ...server, url: /Listening on (\S+)/.exec(server.output())![1] };
}

/** Asks over one kept connection until it is told to close, and gives each answer. */
async function visit(url: string, pause: number, onAnswer: () => void) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  for (const answers: string[] = []; ; await sleep(pause)) {
    const response: IncomingMessage = (await once(get(url, { agent }), 'response'))[0];
    answers.push(
      `${response.statusCode} ${/<p>.*<\/p>/.exec((await response.toArray()).join(''))}`,
    );
    if (answers.length === 1) onAnswer();
    if (response.headers.connection === 'close') return answers;
  }
}

describe.skipIf(process.platform === 'win32')('a signal', { timeout: 60_000 }, () => {
  test.each([
    ['serve', 'SIGTERM'],
    ['Fastify', 'SIGTERM'],
    ['Express', 'SIGTERM'],
    ['Koa', 'SIGINT'],
  ] as const)('%s under load drops no request on %s, then shuts down', async (kind, signal) => {
    const { child, code, url, output } = await start({ HOST_KIND: kind });
    const silent = connect(Number(new URL(url).port), '127.0.0.1');
    let answered = 0;
    const visitors = Array.from({ length: 24 }, (_, n) =>
      visit(`${url}/slow/${n * 5}`, (n % 3) * 10, () => answered++),
    );
    await expect.poll(() => answered, PATIENCE).toBe(24);
    child.kill(signal);

    expect(new Set((await Promise.all(visitors)).flat())).toEqual(new Set(['200 <p>ownown</p>']));
    await expect(send(url, '/greet')).rejects.toThrow('ECONNREFUSED');
    expect(await code).toBe(0);
    const ending = kind === 'Fastify' ? 'pool closed\nhost closed\n' : 'pool closed\n';
    expect(output().replace(/^Listening.*\n(waiting\n)+/, '')).toBe(ending);
    silent.destroy();
  });

  test('connections that the system has queued are served too', async () => {
    const { child, code, url } = await start({ HOST_KIND: 'Koa' });
    child.kill('SIGSTOP');
    const requests = Array.from({ length: 10 }, () => get(`${url}/greet`, { agent: false }));
    const statuses = requests.map(
      async (each) => (await once(each, 'response'))[0].resume().statusCode,
    );
    await Promise.all(requests.map((each) => once(each, 'finish')));
    child.kill('SIGTERM');
    child.kill('SIGCONT');
    expect([await Promise.all(statuses), await code]).toEqual([Array(10).fill(200), 0]);
  });

  test('a request that came while the server was busy does not pass for an idle connection', async () => {
    const { child, code, url, shown } = await start({ HOST_KIND: 'Koa', FAIL: 'freeze' });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    await (await once(get(`${url}/greet`, { agent }), 'response'))[0].toArray();
    child.kill('SIGTERM');
    await shown('freezing');
    const request = get(`${url}/greet`, { agent });
    const answer = once(request, 'response');
    await once(request, 'finish');
    // Longer than an idle connection is kept.
    const waking = setInterval(() => child.kill('SIGCONT'), 700);
    onTestFinished(() => clearInterval(waking));
    expect([(await answer)[0].resume().statusCode, await code]).toEqual([200, 0]);
  });

  test('past the grace a request is cut off, and the shutdowns still run', async () => {
    const { child, code, url, shown, output } = await start({ GRACE: '300' });
    const outcome = send(url, '/hang').catch((error) => error.code);
    await shown('hanging');
    child.kill('SIGTERM');
    expect([await outcome, await code]).toEqual(['ECONNRESET', 1]);
    expect(output()).toContain('after 300 ms were cut off');
    expect(output()).toContain('pool closed');
  });

  test('a shutdown that hangs is given up', async () => {
    const { child, code, output } = await start({ HOST_KIND: 'Koa', FAIL: 'shutdown' });
    child.kill('SIGTERM');
    expect(await code).toBe(1);
    expect(output()).toContain('The shutdown took more than 5000 ms');
  });

  test('a later signal ends the process at once', async () => {
    const { child, code, url, shown } = await start({ HOST_KIND: 'Koa' });
    send(url, '/hang').catch(() => {});
    await shown('hanging');
    const repeating = setInterval(() => child.kill('SIGINT'), 300);
    expect(await code.finally(() => clearInterval(repeating))).toBe(130);
  });
});

describe.each(['serve', 'Fastify', 'Express', 'Koa'])(
  'a failed start of %s',
  { timeout: 60_000 },
  (kind) => {
    test('names the setting', async () => {
      const { code, output } = launch({ HOST_KIND: kind, FAIL: 'setting' });
      expect(await code).toBe(1);
      expect(output()).toBe(
        'pool closed\nThe server cannot start. MAIL_HOST is not set. Set it in the environment or in .env.\n',
      );
    });

    test('names the port', async () => {
      const other = await listen(() => {});
      onTestFinished(other.close);
      const { port } = new URL(other.url);
      const { code, output } = launch({ HOST_KIND: kind, PORT: port });
      expect(await code).toBe(1);
      expect(output()).toContain('pool closed');
      expect(output()).toMatch(
        new RegExp(`cannot start. Port ${port} is in use on 127.0.0.1. Set PORT to another.\n$`),
      );
    });
  },
);

test('any other failure of the boot shows its place, and no password', async () => {
  const { code, output } = launch({ FAIL: 'connect' });
  expect(await code).toBe(1);
  expect(output()).toMatch(/Error: No answer from db:\/\/shop:\[redacted\]@db.test\n +at .*boot/);
});

test('pino is loaded for the first line, and serve lives through a stray rejection', async () => {
  const { url, shown } = await start({ HOST_KIND: 'Koa' });
  expect((await send(url, '/has-pino')).text).toBe('false');
  await send(url, '/fail?text=x');
  await shown('"msg":"GET /fail?text=x failed"');
  expect((await send(url, '/has-pino')).text).toBe('true');

  const alone = await start({});
  await send(alone.url, '/stray');
  await alone.shown('"msg":"stray"');
  expect((await send(alone.url, '/greet')).status).toBe(200);
}, 60_000);
