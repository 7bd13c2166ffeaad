import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Environment } from '../../../runtime-server/src/kernel/settings/environment.js';
import { StorageUnavailableError } from '../../../runtime-server/src/storage/errors.js';
import { storageAt } from '../../../runtime-server/src/storage/open-storage.js';
import { readSetting } from '../../../runtime-server/src/storage/setting.js';
import type { Storage } from '../../../runtime-server/src/storage/storage.js';
import { removeStaleVisitors } from '../../../runtime-server/src/stores/cleanup.js';
import { CommandError, UsageError, type Command, type Invocation } from '../command.js';

const UNITS: Record<string, number> = { m: 60_000, h: 3_600_000, d: 86_400_000 };

/** `viewi stores` */
export const command: Command = {
  arguments: [{ name: 'action', description: 'what to do', choices: ['cleanup'] }],
  options: {
    'older-than': {
      description: 'also remove the visitors not seen for this long, such as 30d, 12h or 90m',
      value: 'time',
    },
    'dry-run': { description: 'count, and remove nothing' },
  },
  examples: ['viewi stores cleanup', 'viewi stores cleanup --older-than 30d --dry-run'],
  run,
};

async function run({ cwd, options, terminal }: Invocation): Promise<void> {
  const olderThan = readTime(options['older-than'] as string | undefined);
  const isDryRun = options['dry-run'] === true;
  const storage = await open(cwd, (error) => terminal.printError(error.message));
  try {
    const { removed, kept } = await removeStaleVisitors(storage, { olderThan, isDryRun });
    terminal.print(`${isDryRun ? 'Stale visitors' : 'Stale visitors removed'}: ${removed}`);
    terminal.print(`Visitors kept: ${kept}`);
    if (!isDryRun) terminal.print(`Expired records removed: ${await storage.sweep()}`);
  } catch (error) {
    throw error instanceof StorageUnavailableError ? new CommandError(error.message) : error;
  } finally {
    await storage.close();
  }
}

function readTime(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [, amount, unit] = /^(\d+)([mhd])$/.exec(text) ?? [];
  if (Number(amount) > 0) return Number(amount) * UNITS[unit];
  throw new UsageError(`--older-than takes a time such as 30d, 12h or 90m, not "${text}".`);
}

async function open(cwd: string, onDamage: (error: Error) => void): Promise<Storage> {
  try {
    const place = readSetting(Environment.ofProcess().get('VIEWI_STORAGE'), cwd, 'VIEWI_STORAGE');
    if (place.kind === 'memory') throw new Error('A storage in memory belongs to its own process.');
    if (place.kind === 'files' && ![place.directory, join(cwd, 'package.json')].some(existsSync)) {
      throw new Error(`There is no ${place.directory}. Run this in the project's root.`);
    }
    const storage = storageAt(place, { onDamage });
    await storage.ready();
    return storage;
  } catch (error) {
    throw new CommandError((error as Error).message);
  }
}
