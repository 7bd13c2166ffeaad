import { Container } from '../../../core/src/injection/container.js';
import type { RouteLocation } from '../../../core/src/routing/route-table.js';
import type { PreparedPage } from '../page/page.js';
import { application } from './application.js';
import type { HistoryMode } from './history.js';

/** One navigation to a new page, and the scope of that page's services. */
export interface Visit {
  readonly container: Container;
  readonly location: RouteLocation;
  readonly mode: HistoryMode;
  /** How many redirects led here. */
  readonly redirects: number;
  /** Aborts if the navigation is dropped, and so never once its page is shown. */
  readonly aborter: AbortController;
  prepared?: PreparedPage;
}

export function createVisit(location: RouteLocation, mode: HistoryMode, redirects: number): Visit {
  const container = new Container(application);
  container.params = location.params;
  return { container, location, mode, redirects, aborter: new AbortController() };
}

/** Waits for one step of a visit. It rejects as soon as the visit is dropped. */
export function step<T>({ aborter: { signal } }: Visit, work: T | PromiseLike<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    Promise.resolve(work).then(resolve, reject);
    signal.addEventListener('abort', reject);
    signal.throwIfAborted();
  });
}
