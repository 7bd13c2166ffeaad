/** Which page is on show and which is on its way. A document has one of each. */

import type { RouteLocation } from '../../../core/src/routing/route-table.js';
import { cell, read, write } from '../reactivity/cell.js';
import type { Visit } from './visit.js';

export let shown: RouteLocation;
export let pending: Visit | undefined;

const changes = cell(0);
let changeCount = 0;

export function show(location: RouteLocation): void {
  // Whoever watches the query must not take a new hash for a new query.
  const hasSameQuery = location.url.search === shown?.url.search;
  shown = hasSameQuery ? { ...location, query: shown.query } : location;
  pending = undefined;
  write(changes, ++changeCount);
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
  read(changes);
  return shown;
}
