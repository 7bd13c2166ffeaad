import { once } from 'node:events';
import { basename, relative, sep } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { watch } from 'chokidar';
import type { Terminal } from '../terminal/terminal.js';
import type { ProjectCheck } from './project-check.js';

const SOURCE = /\.([cm]?[jt]sx?|html|json)$/;
const SETTINGS = /^viewi\.config\.|\.json$/;
/** Long enough for an editor's "save all", and for chokidar's own pause between a file's events. */
const SETTLE_MILLISECONDS = 60;

/** Checks now and after each change, until the process is stopped. */
export async function checkOnChanges(check: ProjectCheck, terminal: Terminal): Promise<never> {
  const { root } = check;
  const isSkipped = (path: string): boolean =>
    path === check.project?.outDirectory ||
    relative(root, path)
      .split(sep)
      .some((name) => name === 'node_modules' || /^\.[^.]/.test(name));
  const watcher = watch(root, { ignoreInitial: true, ignored: isSkipped });
  const changed = new Set<string>();
  let wake = (): void => {};

  watcher.on('error', (error) =>
    terminal.printError(`A folder cannot be watched. ${String(error)}`),
  );
  watcher.on('all', (_event, path) => {
    const isOutput = check.project && path.startsWith(check.project.outDirectory + sep);
    if (isOutput || !SOURCE.test(path)) return;
    changed.add(path);
    wake();
  });
  await once(watcher, 'ready');

  for (;;) {
    if ([...changed].some((path) => SETTINGS.test(basename(path)))) check.forgetSettings();
    changed.clear();
    const summary = await check.run().then((result) => result.summary, explainLostFile);
    watcher.add(
      check.files.filter((file) => !file.startsWith(root + sep) && !file.endsWith('.d.ts')),
    );
    terminal.print(`${summary} ${terminal.paint('dim', 'Waiting for changes.')}`);

    if (changed.size === 0) await new Promise<void>((resolve) => (wake = resolve));
    await delay(SETTLE_MILLISECONDS);
    terminal.print();
  }
}

/** A file may go between being listed and being read, as when git switches branches. */
function explainLostFile(error: unknown): string {
  if (error instanceof Error && 'syscall' in error) return `${error.message}.`;
  throw error;
}
