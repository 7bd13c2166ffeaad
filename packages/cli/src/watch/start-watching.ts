import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { CommandError } from '../command.js';
import type { Terminal } from '../terminal/terminal.js';
import { Front } from './front/front.js';
import { Access } from './front/access.js';
import { Servers } from './server/servers.js';

export interface WatchOptions {
  port: number;
  host: string;
  allowedHosts: string[];
}

/**
 * Takes the port, and keeps it for as long as it watches. The application's server runs behind it
 * in a process of its own, so requests can wait while that is replaced.
 */
export async function startWatching(
  directory: string,
  terminal: Terminal,
  { port: wanted, host, allowedHosts }: WatchOptions,
): Promise<{ close(): Promise<void> }> {
  const root = realpathSync.native(directory);
  const program = Servers.findProgram(root);
  const listener = await listen(wanted, host);
  const { address, port } = listener.address() as AddressInfo;
  const origin = `http://${host.includes(':') ? `[${host}]` : host}:${port}`;

  // The server's process starts up while this one loads the compiler.
  const servers = new Servers({ program, root, host, address, port });
  const starting = import('./session.js').then(
    ({ Session }) => new Session({ root, origin, port, servers, terminal }),
  );
  const front = new Front(listener, new Access([host, ...allowedHosts], terminal), starting);
  const session = await starting;

  return {
    async close(): Promise<void> {
      front.close();
      await Promise.all([servers.close(), session.close()]);
    },
  };
}

async function listen(port: number, host: string): Promise<Server> {
  const server = createServer().listen(port, host);
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CommandError(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use on ${host}. Stop what is using it, or choose another with --port.`
        : `Cannot listen on port ${port} of ${host} (${message}). Choose with --port and --host.`,
    );
  }
}
