import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Redis } from 'ioredis';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { removeDirectory, temporaryDirectory } from './files.js';
import { freePort } from './ports.js';
import { describeIfPresent } from './requirement.js';

export interface RedisServer {
  /** `redis://127.0.0.1:<port>`, with the password if there is one. It stays through restarts. */
  readonly url: string;
  /** Kills the server. What it acknowledged is there again after `start`. */
  stop(): Promise<void>;
  /** Does nothing if it runs. */
  start(): Promise<void>;
  restart(): Promise<void>;
  /** Freezes the server: connections stay open, and nothing is answered. */
  pause(): void;
  resume(): void;
  /** Sends one command, on a connection of its own. */
  command(name: string, ...args: (string | number)[]): Promise<any>;
  /** Stops the server for good, and deletes its files. */
  dispose(): Promise<void>;
}

export interface RedisOptions {
  password?: string;
}

export function findRedis(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, 'redis-server')).find((file) => existsSync(file));
}

/** Starts a Redis on a free loopback port. */
export async function startRedis({ password }: RedisOptions = {}): Promise<RedisServer> {
  const [port, directory] = await Promise.all([freePort(), temporaryDirectory()]);
  // The log is written before each answer, so it survives a kill even without fsync.
  const settings = { bind: '127.0.0.1', port, save: '', appendonly: 'yes', appendfsync: 'no' };
  const args = Object.entries({ ...settings, requirepass: password ?? '' }).flatMap(
    ([name, value]) => [`--${name}`, String(value)],
  );
  let child: ChildProcess | undefined;
  const kill = () => child?.kill('SIGKILL');
  process.once('exit', kill);

  const server: RedisServer = {
    url: `redis://${password ? `:${encodeURIComponent(password)}@` : ''}127.0.0.1:${port}`,
    async start() {
      if (child) return;
      child = spawn(findRedis()!, args, { cwd: directory, stdio: ['ignore', 'pipe', 'inherit'] });
      await untilReady(child.once('close', () => (child = undefined)));
    },
    async stop() {
      kill();
      if (child) await once(child, 'close');
    },
    async restart() {
      await server.stop();
      await server.start();
    },
    pause: () => void child?.kill('SIGSTOP'),
    resume: () => void child?.kill('SIGCONT'),
    async command(name, ...args) {
      const client = new Redis({ host: '127.0.0.1', port, password, protocol: 2 });
      return client.call(name, ...args).finally(() => client.disconnect());
    },
    async dispose() {
      await server.stop();
      process.off('exit', kill);
      await removeDirectory(directory);
    },
  };
  await server.start();
  return server;
}

function untilReady(child: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    let output = '';
    child.stdout!.setEncoding('utf8').on('data', (text) => {
      if ((output += text).includes('Ready to accept connections')) resolve();
    });
    child.once('error', reject).once('close', () => reject(new Error(`Redis ended:\n${output}`)));
  });
}

/**
 * A suite that shares one Redis, which runs again after a test that stopped or paused it. Use it in
 * hooks and tests only. Without `redis-server` the suite is skipped by name, or fails under CI.
 */
export function describeWithRedis(
  name: string,
  define: (redis: RedisServer) => void,
  options?: RedisOptions,
): void {
  const present = findRedis() !== undefined;
  describeIfPresent({ name: 'redis-server', present, remedy: 'install Redis' }, name, () => {
    const redis = {} as RedisServer;
    beforeAll(async () => void Object.assign(redis, await startRedis(options)));
    afterEach(() => {
      redis.resume();
      return redis.start();
    });
    afterAll(() => redis.dispose?.());
    define(redis);
  });
}
