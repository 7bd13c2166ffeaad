/** Which page is on show and which is on its way. A document has one of each. */

import type { RouteLocation } from '../../../core/src/routing/route-table.js';
import { cell, notify, read, type Cell } from '../reactivity/cell.js';
import type { Visit } from './visit.js';

export let shown: RouteLocation;
export let pending: Visit | undefined;

/** The location as `ClientRoute` last gave it. */
let seen: Cell<RouteLocation> | undefined;

export function show(location: RouteLocation): void {
  shown = location;
  pending = undefined;
  notify(seen);
}

export function begin(visit: Visit): void {
  pending = visit;
}

export function dropPending(): void {
  const visit = pending;
  if (!visit) return;
  // Corrects whatever read the dropped location through a singleton.
  show(shown);
  visit.aborter.abort();
}

/** Whoever reads it is told when another location is shown, but not when one is merely pending. */
export function currentLocation(): RouteLocation {
  const { url, query } = read((seen ??= cell(shown)));
  if (url === shown.url) return seen.value;
  // Whoever watches the query must not take a new hash for a new query.
  return (seen.value = url.search === shown.url.search ? { ...shown, query } : shown);
}
