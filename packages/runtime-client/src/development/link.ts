import type { BrowserViewUpdate } from '../../../core/src/development/protocol.js';

/** Joins the two scripts of a watched page: the watcher's own, and the application's bundle. */
export interface WatchLink {
  report(error: unknown): void;
  /** Set by the bundle. `false` means that only a reload can show the change. */
  swap?(updates: BrowserViewUpdate[]): Promise<boolean>;
}

export const shared = globalThis as { $viewiWatch?: WatchLink };
