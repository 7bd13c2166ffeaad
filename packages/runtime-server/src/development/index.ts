// What a server bundle of `viewi watch` imports. Unstable: only the watcher may rely on it.
import type { ViewUpdate } from '../../../core/src/development/protocol.js';
import { canLoad, loadView, type ModuleTable } from '../../../core/src/development/replace-view.js';
import { siteOf, type App } from '../app/app.js';
import type { Build } from '../app/build.js';
import { toFailure } from './failures.js';
import { tellWatcher, type LiveBuild } from './messages.js';

let live: LiveBuild;
let table: ModuleTable = {};
let attach: (() => void) | undefined;

/** Stands in for the production build's function of this name. */
export function attachBuild(app: App, build: Build): void {
  const site = siteOf(app, 'The default export of app.ts');
  // Edits reach no CDN, so everything is served from here.
  attach = () => site.attach({ ...build, ...live, publicUrl: undefined });
  attach();

  site.errors.reporters.overlay = ({ error, request }, original) => {
    const line = request && `${request.method} ${request.url.split('?')[0]}`;
    // A password on a developer's machine is often a word of the project's path.
    const frames = original instanceof Error && original.stack?.match(/^ +at .*/gm);
    const failure = { ...toFailure(error), stack: frames ? frames.join('\n') : '' };
    tellWatcher({ kind: 'failed', failure, request: line });
  };
}

export function provideModules(modules: ModuleTable): void {
  table = modules;
}

/** Takes a new manifest, and lists the public files anew. */
export function updateBuild(build: LiveBuild): void {
  live = build;
  attach?.();
}

export async function updateViews(updates: ViewUpdate[]): Promise<boolean> {
  if (!updates.every((update) => canLoad(update, table))) return false;
  const replacers = await Promise.all(updates.map((update) => loadView(update, table)));
  for (const replace of replacers) replace();
  return true;
}
