import { once } from 'node:events';
import { createServer } from 'node:net';

/*
 * A port is free from the moment that it is chosen until its server listens, and again while that
 * restarts. So these lie below the range that systems hand out for port 0 and for connections, and
 * each test process takes its own block of them.
 */
const FIRST_PORT = 20_000;
const PORTS = 12_000;
const BLOCK = 40;

let next = process.pid * BLOCK;

export async function freePort(): Promise<number> {
  for (let tries = 1; ; tries++) {
    const port = FIRST_PORT + (next++ % PORTS);
    const server = createServer().listen(port, '127.0.0.1');
    try {
      await once(server, 'listening');
      await once(server.close(), 'close');
      return port;
    } catch (error) {
      if (tries === PORTS) throw error;
    }
  }
}
