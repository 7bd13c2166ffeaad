// Loaded with --import ahead of the demo's server, which is otherwise as it ships.
import { Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { answerAsApi } from './api.js';
import { SABOTAGE } from './sabotage.js';

const sabotage = SABOTAGE[process.env.SOAK_BREAK];

// Every host, and the bridge into it, gets its requests from an HTTP server.
const { emit } = Server.prototype;
Server.prototype.emit = function (event, ...args) {
  if (event !== 'request') return emit.call(this, event, ...args);
  const [request, response] = args;
  sabotage?.(request);
  answerAsApi(request, response, () => emit.call(this, event, request, response));
  return true;
};

process.on('message', async () => {
  // Finalizers and closing sockets let go of more in the turns after a collection.
  for (let pass = 0; pass < 2; pass++) {
    await sleep(100);
    globalThis.gc();
  }
  const { heapUsed, external } = process.memoryUsage();
  process.send(heapUsed + external);
});
process.on('disconnect', () => process.exit(1));
process.channel.unref();
