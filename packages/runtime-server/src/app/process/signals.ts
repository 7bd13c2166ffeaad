import { constants } from 'node:os';
import { inTime } from '../../time-limit.js';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** A terminal signals the whole group, and npm passes the same signal on once more. */
const MILLISECONDS_OF_ECHO = 1000;
const MILLISECONDS_FOR_OTHERS = 30_000;

/** Ends the process on a signal, once `stop` has settled. It gives a function that undoes this. */
export function exitOnSignals(stop: () => Promise<boolean>): () => void {
  let firstAt: number | undefined;
  const forget = (): void => SIGNALS.forEach((signal) => process.off(signal, listener));

  async function listener(signal: NodeJS.Signals): Promise<void> {
    if (firstAt !== undefined) {
      if (performance.now() - firstAt < MILLISECONDS_OF_ECHO) return;
      process.exit(128 + constants.signals[signal]);
    }
    firstAt = performance.now();
    if (!(await stop())) process.exitCode = 1;
    await inTime(1000, 'The output', flushOutput).catch(() => {});
    forget();
    // Another listener, such as a second server's, may still be at work.
    if (process.listenerCount(signal) === 0) process.exit();
    setTimeout(() => process.exit(), MILLISECONDS_FOR_OTHERS).unref();
  }

  for (const signal of SIGNALS) process.on(signal, listener);
  return forget;
}

function flushOutput(): Promise<unknown> {
  const waiting = [process.stdout, process.stderr].filter((stream) => stream.writableLength > 0);
  return Promise.all(waiting.map((stream) => new Promise((resolve) => stream.write('', resolve))));
}
