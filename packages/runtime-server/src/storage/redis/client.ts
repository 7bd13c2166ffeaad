import { isIP } from 'node:net';
import type { RedisAddress } from './address.js';

export type Argument = string | number;

/** The part of ioredis that is used, so that Viewi's types do not need the package. */
export interface Client {
  connect(): Promise<void>;
  disconnect(): void;
  callBuffer(command: string, args: Argument[]): Promise<unknown>;
  on(event: 'error' | 'end', listener: (error: unknown) => void): unknown;
}

/** Loads ioredis, and gives a function that makes a client for one connection. */
export async function loadClient(address: RedisAddress): Promise<() => Client> {
  const { Redis } = await import('ioredis').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new Error('Storage in Redis needs the ioredis package. Run `npm install ioredis`.');
  });
  const { tls, prefix, ...place } = address;
  return () =>
    new Redis({
      ...place,
      tls: tls ? { servername: isIP(place.host) ? undefined : place.host } : undefined,
      protocol: 2,
      lazyConnect: true,
      disableClientInfo: true,
      disconnectTimeout: 0,
      // A client ends with its connection, so no command is ever kept back or sent twice.
      retryStrategy: null,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
    });
}

/** A word such as ECONNREFUSED or WRONGPASS. The rest of an error may hold a command's arguments. */
export function codeOf(error: unknown): string | undefined {
  const { code, message } = error as NodeJS.ErrnoException;
  return code ?? /^[A-Z]{3,}\b/.exec(message)?.[0];
}
