import { siteOf, type App } from './app.js';
import type { Host, ListenOptions, RunningServer } from './listen-options.js';
import { run } from './process/run.js';

/**
 * Starts the server in which `app` is mounted. On SIGTERM or SIGINT it finishes the requests in
 * flight, runs the `shutdown`s and ends the process.
 *
 * @example await listen(app, server);
 */
export async function listen(
  app: App,
  server: Host,
  options: ListenOptions = {},
): Promise<RunningServer> {
  const site = siteOf(app, 'listen(app, server)');
  if (typeof server?.listen !== 'function' || (server as { listening?: boolean }).listening) {
    throw new TypeError('listen(app, server) needs a server that is not listening yet.');
  }
  // Fastify is a thenable, which must not be awaited by accident.
  return run(site, async () => ({ server }), options);
}
