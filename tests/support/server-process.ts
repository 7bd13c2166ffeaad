import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './ports.js';

export interface RunningServer {
  /** The origin, with no trailing slash. */
  url: string;
  /** All that the process has printed so far, on both streams. */
  output(): string;
  stop(): Promise<void>;
}

export interface ServerOptions {
  cwd: string;
  env?: Record<string, string | undefined>;
}

/** Runs a command that listens on PORT, and waits until it accepts connections. */
export async function startServer(
  command: string,
  args: string[],
  { cwd, env }: ServerOptions,
): Promise<RunningServer> {
  const port = await freePort();
  // In a group of its own, so that stopping npm also stops the server that npm started.
  const detached = command !== process.execPath && process.platform !== 'win32';
  const child = spawn(command, args, {
    cwd,
    detached,
    env: { ...process.env, NODE_ENV: undefined, HOST: '127.0.0.1', PORT: String(port), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const closed = once(child, 'close');
  const isRunning = () => child.exitCode === null && child.signalCode === null;

  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }

  const kill = () => {
    if (isRunning()) process.kill(detached ? -child.pid! : child.pid!, 'SIGKILL');
  };
  process.once('exit', kill);
  void closed.then(() => process.off('exit', kill));

  while (!(await accepts(port))) {
    if (!isRunning()) {
      await closed;
      throw new Error(`The server ended before it listened:\n${output}`);
    }
    await sleep(50);
  }

  return {
    url: `http://127.0.0.1:${port}`,
    output: () => output,
    async stop() {
      kill();
      await closed;
    },
  };
}

function accepts(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
