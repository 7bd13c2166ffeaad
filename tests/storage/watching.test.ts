import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FileWatcher } from '../../dist/cli/src/watch/files/file-watcher.js';
import { directoryForTest, writeFiles } from '../support/files.js';
import { increment, open } from './support.js';

test('viewi watch takes no stored record for an edit', async () => {
  const root = await directoryForTest();
  const changed = new Set<string>();
  const watcher = new FileWatcher(root, ({ path }) => changed.add(path), expect.unreachable);
  onTestFinished(() => watcher.close());
  const source = 'app/storage/records/Shelf.ts';

  // Twice, since the first round may pass while the watcher still scans.
  for (const round of ['1', '2']) {
    for (const folder of ['storage', 'data'])
      await open(join(root, folder)).update(round, increment);
    changed.delete(join(root, source));
    await expect
      .poll(() => writeFiles(root, { [source]: round }).then(() => [...changed]), { interval: 150 })
      .toEqual([join(root, source)]);
  }
});
