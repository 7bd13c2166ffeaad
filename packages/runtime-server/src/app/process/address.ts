import { ConfigurationError } from '../../kernel/settings/configuration-error.js';
import type { Environment } from '../../kernel/settings/environment.js';

export interface Address {
  host: string;
  port: number;
}

export function addressFrom(environment: Environment, given: Partial<Address>): Address {
  return {
    host: given.host ?? environment.get('HOST', '127.0.0.1'),
    port: given.port ?? portFrom(environment),
  };
}

/** Says what to do about the system's refusal to listen. Any other error is left as it is. */
export function explainRefusal(cause: unknown, { host, port }: Address): unknown {
  const { code, syscall } = Object(cause) as NodeJS.ErrnoException;
  if (syscall !== 'listen' && syscall !== 'getaddrinfo') return cause;
  const message =
    code === 'EADDRINUSE'
      ? `Port ${port} is in use on ${host}. Set PORT to another.`
      : `Port ${port} of ${host} cannot be listened on (${code}). Check HOST and PORT.`;
  return new ConfigurationError(message, { cause });
}

function portFrom(environment: Environment): number {
  const text = environment.get('PORT')?.trim() || '3000';
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new ConfigurationError(
    `PORT must be a number from 0 to 65535, not ${JSON.stringify(text)}.`,
  );
}
