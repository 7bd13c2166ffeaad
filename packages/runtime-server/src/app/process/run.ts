import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Environment } from '../../kernel/settings/environment.js';
import type { Host, ListenOptions, RunningServer } from '../listen-options.js';
import type { Site } from '../site.js';
import { addressFrom, explainRefusal, type Address } from './address.js';
import { Connections } from './connections.js';
import { explainingFailure } from './failed-start.js';
import { exitOnSignals } from './signals.js';
import { stop, type Started } from './stop.js';

/** Boots the application, has a host listen, and stops both on a signal. */
export async function run(
  site: Site,
  makeHost: () => Promise<{ server: Host }>,
  { grace = 10_000, ...given }: ListenOptions,
): Promise<RunningServer> {
  if (typeof grace !== 'number' || !(grace > 0 && grace < 2 ** 31)) {
    throw new TypeError('"grace" must be a number of milliseconds above 0.');
  }
  const { basePath } = site.built;
  const started: Started = { site, grace };
  let stopping: Promise<boolean> | undefined;
  const stopOnce = (): Promise<boolean> => (stopping ??= stop(started));
  const forgetSignals = exitOnSignals(stopOnce);
  const close = (): Promise<void> => stopOnce().then(forgetSignals);

  return explainingFailure(site, async () => {
    try {
      await site.kernel.boot();
      const address = addressFrom(site.kernel.container.get(Environment), given);
      const { server } = await makeHost();
      // A signal has come during the boot, and the process is about to end.
      if (stopping) await new Promise(() => {});
      const url = await bind(server, address, started).catch((cause: unknown) => {
        throw explainRefusal(cause, address);
      });
      console.log(`Listening on ${url}${basePath}`);
      return { url, close };
    } catch (error) {
      await close();
      throw error;
    }
  });
}

async function bind(host: Host, { host: name, port }: Address, started: Started): Promise<string> {
  let server: Server;
  if ('ready' in host) {
    server = host.server as Server;
    started.closeHost = () => host.close();
    started.connections = new Connections(server);
    // For this name Fastify would start a second server, which it does not hand out.
    await host.listen({ port, host: name === 'localhost' ? (await lookup(name)).address : name });
  } else {
    server = host.listen(port, name) as Server;
    started.connections = new Connections(server);
    await once(server, 'listening');
  }
  const scheme = 'setSecureContext' in server ? 'https' : 'http';
  const { port: bound } = server.address() as AddressInfo;
  return `${scheme}://${name.includes(':') ? `[${name}]` : name}:${bound}`;
}
