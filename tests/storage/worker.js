// A second process for the storage tests. It prints a line at each step that a test waits for.
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { openStorage } from '../../dist/runtime-server/src/storage/open-storage.js';

const [job, setting, options] = process.argv.slice(-3);
const storage = openStorage(setting, { root: '.', ...JSON.parse(options) });

const say = (line) => writeSync(1, `${line}\n`);
const toldToProceed = () => once(process.stdin.resume(), 'end');

async function hold(result) {
  const update = storage.update('n', async () => {
    say('holding');
    await toldToProceed();
    return result;
  });
  say(await update.then(() => 'committed').catch((error) => `${error.status} ${error.message}`));
}

const jobs = {
  holdThenWrite: () => hold('from the worker'),
  holdThenDelete: () => hold(undefined),

  async count() {
    await storage.get('n');
    say('ready');
    await toldToProceed();
    const increment = async (current) => String(Number(current ?? 0) + 1);
    say(await Promise.all(Array.from({ length: 100 }, () => storage.update('n', increment))));
  },

  async writeUntilKilled() {
    const next = (current) => `${parseInt(current ?? '0') + 1} ${'x'.repeat(20_000)}`;
    for (;;) say(parseInt(await storage.update('n', next)));
  },
};

void jobs[job]().then(() => storage.close());
