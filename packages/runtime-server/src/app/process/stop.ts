import { inTime } from '../../time-limit.js';
import type { Site } from '../site.js';
import type { Connections } from './connections.js';

const MILLISECONDS_TO_SHUT_DOWN = 5000;

/** What a process has started so far. */
export interface Started {
  site: Site;
  grace: number;
  connections?: Connections;
  closeHost?(): PromiseLike<unknown>;
}

/** Finishes the requests, then runs the shutdowns. It tells whether both ended in time. */
export async function stop(started: Started): Promise<boolean> {
  const { site, connections } = started;
  const { kernel, log } = site;
  // The watcher has waited for the requests already, and someone is waiting for the restart.
  const [grace, linger] = site.isWatched ? [200, 5] : [started.grace, 500];

  const isDrained = await succeeds(
    inTime(grace, 'The requests', async () => {
      await connections?.drain(Math.min(linger, grace / 4));
      await kernel.work.idle(grace);
    }),
  );
  if (!isDrained) {
    if (!site.isWatched) log.write('error', `Requests still open after ${grace} ms were cut off.`);
    connections?.cut();
    kernel.work.abandon();
  }

  // Only now, since a closing Fastify refuses bridged calls.
  const shuttingDown = inTime(MILLISECONDS_TO_SHUT_DOWN, 'The shutdown', async () => {
    await kernel.shutdown();
    await started.closeHost?.();
  });
  shuttingDown.catch((error: unknown) => log.write('error', 'The shutdown failed', { error }));
  return (await succeeds(shuttingDown)) && isDrained;
}

function succeeds(work: Promise<unknown>): Promise<boolean> {
  return work.then(
    () => true,
    () => false,
  );
}
