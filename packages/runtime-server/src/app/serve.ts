import { siteOf, type App } from './app.js';
import type { Host, ListenOptions, RunningServer } from './listen-options.js';
import { run } from './process/run.js';
import type { Site } from './site.js';

/** Node's own default, which Fastify switches off. */
const REQUEST_TIMEOUT = 300_000;

/** The options of `serve`. */
export interface ServeOptions extends ListenOptions {
  /** The proxies whose `X-Forwarded-*` headers count: `true` for all, or addresses and ranges. */
  trustProxy?: boolean | string | string[];
  /** Whether pages and other text are compressed. The default is `true`. */
  compress?: boolean;
}

/** Serves an application that has no host of its own, until SIGTERM or SIGINT. */
export async function serve(app: App, options: ServeOptions = {}): Promise<RunningServer> {
  const site = siteOf(app, 'serve()');
  const { url, close } = await run(site, () => makeHost(site, options), options);

  // This process is the application's own, so one visitor's stray promise must not end it for all.
  // The watcher hears of it by itself.
  const report = (error: unknown): void => (site.isWatched ? undefined : site.report(error));
  process.on('unhandledRejection', report);
  return { url, close: () => close().then(() => void process.off('unhandledRejection', report)) };
}

async function makeHost(site: Site, options: ServeOptions): Promise<{ server: Host }> {
  // Loaded here, so that an application behind another host never pays for them.
  const [{ fastify }, { mount }] = await Promise.all([
    import('fastify'),
    import('../hosts/fastify/mount.js'),
  ]);
  const server = fastify({ trustProxy: options.trustProxy, requestTimeout: REQUEST_TIMEOUT });
  await mount(server, site, { isAlone: true, compresses: options.compress ?? true });
  return { server };
}
