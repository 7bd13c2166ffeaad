import type { AddressInfo } from 'node:net';
import { Environment } from '../kernel/settings/environment.js';
import { siteOf, type App } from './app.js';

/** Node's own default, which Fastify switches off. */
const REQUEST_TIMEOUT = 300_000;

/** The options of `serve`. */
export interface ServeOptions {
  /** The default is the variable `HOST`, or else 127.0.0.1. */
  host?: string;
  /** The default is the variable `PORT`, or else 3000. */
  port?: number;
  /** The proxies whose `X-Forwarded-*` headers count: `true` for all, or addresses and ranges. */
  trustProxy?: boolean | string | string[];
  /** Whether pages and other text are compressed. The default is `true`. */
  compress?: boolean;
}

/** A server that `serve` has started. */
export interface RunningServer {
  url: string;
  /** Stops listening, and resolves when the requests in flight have been answered. */
  close(): Promise<void>;
}

/** Serves an application that has no host of its own. */
export async function serve(app: App, options: ServeOptions = {}): Promise<RunningServer> {
  const { basePath } = siteOf(app, 'serve()').built;
  const environment = (await app.boot()).get(Environment);
  const host = options.host ?? environment.get('HOST', '127.0.0.1');
  const port = options.port ?? portFrom(environment);

  // Loaded here, so that an application behind another host never pays for them.
  const [{ fastify }, { mount }] = await Promise.all([
    import('fastify'),
    import('../hosts/fastify/mount.js'),
  ]);
  const server = fastify({ trustProxy: options.trustProxy, requestTimeout: REQUEST_TIMEOUT });
  await mount(server, app.site, { isAlone: true, compresses: options.compress ?? true });
  try {
    await server.listen({ host, port });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw cause;
    throw new Error(`Port ${port} is in use on ${host}. Set PORT to another.`, { cause });
  }

  // This process is the application's own, so one visitor's stray promise must not end it for all.
  const report = (error: unknown): void => console.error('Unhandled rejection:', error);
  process.on('unhandledRejection', report);

  const { port: bound } = server.server.address() as AddressInfo;
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${bound}`;
  console.log(`Listening on ${url}${basePath}`);
  return {
    url,
    async close() {
      // Closing ends only the connections that are idle then. The rest would be kept alive for 72 s.
      const sweep = setInterval(() => server.server.closeIdleConnections(), 50);
      await server.close().finally(() => clearInterval(sweep));
      process.off('unhandledRejection', report);
    },
  };
}

function portFrom(environment: Environment): number {
  const text = environment.get('PORT')?.trim() || '3000';
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new RangeError(`PORT must be a number from 0 to 65535, not ${JSON.stringify(text)}.`);
}
