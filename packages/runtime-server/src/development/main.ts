// The process in which `viewi watch` runs the server. It starts before there is a bundle for it.
import { pathToFileURL } from 'node:url';
import { reportUncaught } from './failures.js';
import { updateBuild, updateViews } from './index.js';
import { divertListening } from './listening.js';
import { tellWatcher, type MessageToServer } from './messages.js';

const [port, address] = process.argv.splice(2);

reportUncaught();
divertListening(Number(port), address);

// The watcher was killed. This process leads a group, which holds whatever the server has started.
process.on('disconnect', () => {
  process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
});

process.on('message', async (message: MessageToServer) => {
  if (message.build) updateBuild(message.build);
  if (message.kind === 'update') {
    return tellWatcher({ kind: 'updated', isDone: await updateViews(message.views) });
  }
  // From here the process lives only as long as the server would by itself.
  process.channel!.unref();
  process.argv[1] = message.file;
  await run([...message.preloads, message.file]).catch((error: unknown) => {
    // `serve()` forgives a rejection, but a module that throws ends the process.
    process.emit('uncaughtException', error as Error);
  });
});

async function run(files: string[]): Promise<void> {
  for (const file of files) await import(pathToFileURL(file).href);
}

// Loading these takes most of a restart, and can be done while nobody waits.
await Promise.all([import('../index.js'), import('../internal.js')]);
await Promise.all([import('fastify'), import('../hosts/fastify/mount.js')]);
