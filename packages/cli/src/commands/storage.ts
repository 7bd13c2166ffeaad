import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { copyRecords, type CopyReport } from '../../../runtime-server/src/storage/copy.js';
import { StorageUnavailableError } from '../../../runtime-server/src/storage/errors.js';
import { storageAt } from '../../../runtime-server/src/storage/open-storage.js';
import { readSetting, type Place } from '../../../runtime-server/src/storage/setting.js';
import { CommandError, UsageError, type Command, type Invocation } from '../command.js';

/** `viewi storage` */
export const command: Command = {
  arguments: [
    { name: 'action', description: 'what to do', choices: ['copy'] },
    { name: 'from', description: 'the folder or Redis URL to read' },
    { name: 'to', description: 'the folder or Redis URL to write' },
  ],
  examples: [
    'viewi storage copy ./storage redis://127.0.0.1:6379',
    'viewi storage copy redis://127.0.0.1:6379 ./backup',
  ],
  run,
};

async function run({ cwd, arguments: [, from, to], terminal }: Invocation): Promise<void> {
  const places = [readPlace(from, cwd, '<from>'), readPlace(to, cwd, '<to>')];
  checkPlaces(places[0], places[1]);

  let damaged = 0;
  const [source, destination] = places.map((place, side) =>
    storageAt(place, {
      onDamage(error) {
        if (side === 0) damaged++;
        terminal.printError(error.message);
      },
    }),
  );
  try {
    await Promise.all([source.ready(), destination.ready()]).catch((error: Error) => {
      throw new CommandError(error.message);
    });
    // So that a wrong address or password shows, even with nothing to copy.
    await source.get('').catch(explain('Cannot read <from>.'));
    await destination.get('').catch(explain('Cannot read <to>.'));
    const report = await copyRecords(source, destination).catch(
      explain('The copy is incomplete; run the command again.'),
    );
    terminal.print(summary(report));
    const problems = problemsOf(report, damaged);
    if (problems) throw new CommandError(problems);
    terminal.print(`${terminal.paint('green', 'Verified')}: <to> has every record of <from>.`);
  } finally {
    await Promise.all([source.close(), destination.close()]);
  }
}

function readPlace(text: string, cwd: string, subject: string): Place {
  try {
    return readSetting(existsSync(resolve(cwd, text)) ? resolve(cwd, text) : text, cwd, subject);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function checkPlaces(from: Place, to: Place): void {
  if (from.kind === 'memory' || to.kind === 'memory') {
    throw new UsageError('A storage in memory belongs to one process, and cannot be copied.');
  }
  if (JSON.stringify(from) === JSON.stringify(to)) {
    throw new UsageError('<from> and <to> are the same storage.');
  }
  if (from.kind === 'files' && !existsSync(join(from.directory, 'records'))) {
    throw new CommandError(`There are no records in ${from.directory}`);
  }
}

function explain(context: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof StorageUnavailableError)) throw error;
    throw new CommandError(`${context} ${error.message}`);
  };
}

function summary({ copied, same, later, onlyInDestination }: CopyReport): string {
  return [
    `Records copied: ${copied}`,
    ...counted(same, 'Already there'),
    ...counted(later, 'Later in <to>, and kept'),
    ...counted(onlyInDestination, 'Only in <to>, and kept'),
  ].join('\n');
}

function problemsOf({ unreadable, unverified }: CopyReport, damaged: number): string {
  return [
    ...counted(damaged, 'Damaged, set aside in <from> and not copied'),
    ...counted(unreadable, 'Not copied, since they need a newer Viewi'),
    ...counted(unverified, 'Changed during the copy (stop the app and run it again)'),
  ].join('\n');
}

function counted(count: number, label: string): string[] {
  return count > 0 ? [`${label}: ${count}`] : [];
}
