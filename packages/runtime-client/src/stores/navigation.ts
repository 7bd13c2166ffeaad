import { CallTracker } from '../../../core/src/http/call-tracker.js';
import type { Container } from '../../../core/src/injection/container.js';
import type { RouteLocation } from '../../../core/src/routing/route-table.js';
import { application, state } from '../navigation/application.js';
import { shown } from '../navigation/locations.js';
import { hydration } from '../navigation/navigator.js';
import type { Visit } from '../navigation/visit.js';
import { underWay } from './actions.js';
import { showStatesAfter } from './replay.js';
import { loadStores, reloadStores } from './requests.js';

/** How many milliseconds a navigation waits for actions, whose effect the next page should see. */
const ACTION_PATIENCE = 2000;

let lastShown: URL | undefined;

/** Takes over the server's state, and from then on hears of each move. */
export function provideStores(container: Container, visit?: Visit): void {
  if (visit || !application.calls) application.calls = container.calls = new CallTracker();
  if (container !== application) return;
  const [from, to] = [lastShown, shown.url];
  lastShown = to;
  if (!from) return takeOver();
  // A move within a page passes no `loadStoresFor`, but may well follow a logout.
  const isJump = from.search === to.search && (from.hash !== '' || to.hash !== '');
  if (from.pathname === to.pathname && !isJump) void reloadStores();
}

/** Fetches the stores of the page that a navigation leads to. The first page came with its own. */
export async function loadStoresFor(to: RouteLocation, names: string[]): Promise<true> {
  if (to === shown) return true;
  if (underWay.size > 0) {
    const patience = new Promise((resolve) => setTimeout(resolve, ACTION_PATIENCE));
    await Promise.race([Promise.all(underWay), patience]);
  }
  await loadStores(names);
  return true;
}

function takeOver(): void {
  showStatesAfter(0);
  // In a later turn, since hydration begins after this. A dormant component may have calls left.
  queueMicrotask(() => void hydration.then(() => showStatesAfter(Infinity)));
  // Actions are replayed for as long as calls are, also on a page that made none.
  state.calls ??= [];
  // The browser may have kept this page while others changed the state, or logged out.
  addEventListener('pageshow', ({ persisted }) => persisted && void reloadStores());
}
