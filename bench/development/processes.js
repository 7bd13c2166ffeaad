import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const running = new Set();

/** Runs Node in an app's folder. `ended` rejects, with the output, unless it exits with 0. */
export function startNode(root, args, env = {}) {
  const child = spawn(process.execPath, args, { cwd: root, env: { ...process.env, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  const exit = once(child, 'exit');
  const stop = async () => {
    child.kill();
    await exit;
  };
  running.add(stop);
  const ended = exit.then(([code]) => {
    running.delete(stop);
    if (code !== 0) throw new Error(`${args.join(' ')} ended with ${code}:\n${output}`);
  });
  // A server that is stopped ends with a signal, and nobody waits for that.
  ended.catch(() => {});
  return { ended, stop, isRunning: () => running.has(stop), output: () => output };
}

export function stopAll() {
  return Promise.all([...running].map((stop) => stop()));
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function untilListening(server, port) {
  while (server.isRunning()) {
    const socket = connect(port, '127.0.0.1');
    try {
      await once(socket, 'connect');
      return;
    } catch {
      await sleep(10);
    } finally {
      socket.destroy();
    }
  }
  throw new Error('The server ended before it listened.');
}
