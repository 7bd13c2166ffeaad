// Loaded first into each measured process, to answer the harness.
import { Session } from 'node:inspector/promises';

let session;

/** A worker adds its own. */
export const commands = {
  /** Passes on a command of the DevTools protocol. */
  inspect({ method, parameters }) {
    if (!session) (session = new Session()).connect();
    return session.post(method, parameters);
  },
  heap() {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  },
};

process.on('message', async ({ command, parameter }) => {
  process.send({ answer: await commands[command](parameter) });
});
process.on('disconnect', () => process.exit());
