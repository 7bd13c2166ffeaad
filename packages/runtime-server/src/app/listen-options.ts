import type { Server } from 'node:net';

// Described here, so that these types need no host's own.
interface FastifyHost {
  server: Server;
  ready(): unknown;
  listen(options: { host: string; port: number }): PromiseLike<unknown>;
  close(): PromiseLike<unknown>;
}

/** An application of Fastify, Express or Koa, or a server of `node:http` or `node:https`. */
export type Host = FastifyHost | { listen(port: number, host: string): Server };

/** The options of `listen`. */
export interface ListenOptions {
  /** The default is the variable `HOST`, or else 127.0.0.1. */
  host?: string;
  /** The default is the variable `PORT`, or else 3000. */
  port?: number;
  /** The milliseconds that requests get to finish when the server stops. The default is 10,000. */
  grace?: number;
}

/** A server that `serve` or `listen` has started. */
export interface RunningServer {
  url: string;
  /** Stops as on a signal, but leaves the process running. */
  close(): Promise<void>;
}
