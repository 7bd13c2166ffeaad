import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { folderOf } from './paths.js';

const AGENT = new URL('agent.js', import.meta.url).href;

/** Starts a Node process, whose agent answers `ask(command, parameter)`. */
export function startProcess(file, { parameters = [], flags = [], env } = {}) {
  const child = fork(file, parameters, {
    execArgv: ['--expose-gc', '--import', AGENT, ...flags],
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exit = once(child, 'exit');
  const whileAlive = (promise) =>
    Promise.race([promise, exit.then(() => Promise.reject(new Error(`${file} has ended.`)))]);
  return {
    /** Resolves when the process first prints, which it does once it is ready. */
    ready: whileAlive(once(child.stdout, 'data')),
    async ask(command, parameter) {
      child.send({ command, parameter });
      const [{ answer }] = await whileAlive(once(child, 'message'));
      return answer;
    },
    async stop() {
      child.kill('SIGKILL');
      await exit;
    },
  };
}

/** Starts a production server on loopback. */
export async function startServer(file, env) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = startProcess(file, {
    env: { HOST: '127.0.0.1', PORT: port, ORIGIN: url, ...env },
  });
  await server.ready;
  return { ...server, url };
}

/** The server of Viewi's or SvelteKit's application. */
export function serverFileOf(contender, app) {
  return folderOf(contender, app, app === 'kit' ? 'dist/node/index.js' : 'dist/server.js');
}

export async function fetchText(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.text();
}

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}
