// What a bundle of `viewi watch` imports first. Unstable: only the watcher may rely on it.
import type { BrowserViewUpdate } from '../../../core/src/development/protocol.js';
import { canLoad, loadView, type ModuleTable } from '../../../core/src/development/replace-view.js';
import type { View } from '../components/view.js';
import * as runtime from '../internal.js';
import { hooks } from './hooks.js';
import { shared } from './link.js';
import { isHydrated, mountTracked, renderTracked } from './swapping/mounts.js';
import { noteSleeper, wakeSleepers } from './swapping/sleepers.js';
import { spareViewFor } from './swapping/spares.js';
import { swapViews } from './swapping/swap.js';
import { rememberVisitorState } from './swapping/visitor-state.js';

/** Lets templates be replaced under their living instances. */
export function enableSwapping(modules: ModuleTable): void {
  const link = shared.$viewiWatch;
  if (!link) return;
  // The view that an update replaces is registered already, and it is the one that stays.
  const table = { ...modules, 'viewi/internal/client': () => ({ ...runtime, registerView() {} }) };
  hooks.mount = mountTracked;
  hooks.render = renderTracked;
  hooks.sleeps = noteSleeper;
  hooks.viewBefore = spareViewFor;
  hooks.failed = link.report;
  link.swap = (updates) => swap(updates, table);
}

async function swap(updates: BrowserViewUpdate[], table: ModuleTable): Promise<boolean> {
  if (!isHydrated() || !updates.every((update) => canLoad(update, table))) return false;
  const replacers = await Promise.all(updates.map((update) => loadView(update, table)));
  await wakeSleepers();

  const restore = rememberVisitorState();
  const changes = new Map(updates.map((update, index) => [replacers[index]() as View, update]));
  const isDone = swapViews(changes);
  restore();
  return isDone;
}
