import { findRoute, locationOf } from '../../../core/src/routing/match.js';
import type {
  BrowserRoute,
  RouteLocation,
  RouteParams,
} from '../../../core/src/routing/route-table.js';
import { preparePage, type Page } from '../page/page.js';
import { application, options, provide, state } from './application.js';
import { arriveAtNewPage, arriveInSamePage } from './arrival.js';
import {
  enter,
  loadFully,
  returnToShownEntry,
  savePosition,
  watchHistory,
  type HistoryMode,
} from './history.js';
import { isSameOrigin, watchLinks } from './links.js';
import { begin, dropPending, pending, show, shown } from './locations.js';
import { createVisit, step, type Visit } from './visit.js';

/** Where browsers give up too. The full load that follows lets them say so. */
const MAX_REDIRECTS = 20;

/** How many milliseconds a navigation waits for the first page to hydrate. */
const HYDRATION_PATIENCE = 2000;

interface Leavable {
  canLeave?(to: RouteLocation): boolean | Promise<boolean>;
}

/** Resolves when the first page has hydrated, or has failed to. */
export let hydration: Promise<unknown>;
let page: Page | undefined;
/** An error page, or one that could not hydrate, is no answer to another query or to a retry. */
let hasFailed: boolean | undefined;

/** Takes over links and the history. `hydrate` gives the first page, or nothing if it fails. */
export function startNavigation(hydrate: () => Promise<Page | undefined>): void {
  hasFailed = state.isError;
  watchHistory((isNew) => navigate(new URL(location.href), isNew ? 'replace' : 'traverse'));
  watchLinks(follow, prefetch, dropPending);
  // In a later turn, since a `setUp()` that navigates must find this promise in place.
  hydration = Promise.resolve()
    .then(hydrate)
    .then((hydrated) => {
      page = hydrated;
      hasFailed ||= !hydrated;
    });
}

/** Goes to `url`, in place of any navigation that is under way. */
export function navigate(url: URL, mode: HistoryMode, redirects = 0): void {
  dropPending();
  if (keepsPage(url, mode)) return moveWithinPage(url, mode);
  const params = match(url)?.params ?? {};
  void open(createVisit(locationOf(url, options.basePath, params), mode, redirects));
}

/** Like a 302: the visit's own URL does not stay in the history. */
export function redirect(visit: Visit, url: URL): void {
  navigate(url, visit.mode === 'push' ? 'push' : 'replace', visit.redirects + 1);
}

function match(url: URL): { route: BrowserRoute; params: RouteParams } | undefined {
  return isSameOrigin(url) ? findRoute(options.routes, url, options.basePath) : undefined;
}

function follow(url: URL): boolean {
  const isOurs =
    match(url)?.route.page || keepsPage(url, 'push') || (page?.instance as Leavable)?.canLeave;
  if (isOurs) navigate(url, 'push');
  return !!isOurs;
}

function prefetch(url: URL): void {
  const name = match(url)?.route.page;
  // If it fails, so does the click's own import, which then makes a full load.
  if (name) options.pages[name]().catch(() => {});
}

function keepsPage(url: URL, mode: HistoryMode): boolean {
  if (!isSameOrigin(url) || url.pathname !== shown.url.pathname) return false;
  const isJump = mode === 'traverse' || url.href.includes('#');
  return !hasFailed || (isJump && url.search === shown.url.search);
}

function moveWithinPage(url: URL, mode: HistoryMode): void {
  const [address, hash] = url.href.split('#');
  if (mode === 'push' && hash !== undefined && address === location.href.split('#')[0]) {
    // The browser's own jump fires `hashchange`, and comes back here through `popstate`.
    savePosition();
    return location.assign(url);
  }
  const from = shown.url;
  const position = enter(url, mode);
  showAt(locationOf(url, options.basePath, shown.params), page?.container);
  void arriveInSamePage(from, mode, position);
}

async function open(visit: Visit): Promise<void> {
  begin(visit);
  try {
    const conclude = await prepare(visit);
    if (visit === pending) conclude();
  } catch (error) {
    // The server has the last word on a page that fails: it shows the error page, and logs why.
    if (visit === pending) leave(visit);
    else if (!visit.aborter.signal.aborted) reportError(error);
  }
  if (visit.aborter.signal.aborted) {
    visit.prepared?.discard();
    visit.container.dispose(reportError);
  }
  // It refers to the page before, and the new page's `ClientRoute` refers to the visit.
  visit.prepared = undefined;
}

/** Does all that the visitor cannot see, and gives the last step, which only the newest takes. */
async function prepare(visit: Visit): Promise<() => void> {
  const { container, location: to, redirects } = visit;
  const route = match(to.url)?.route;

  const patience = new Promise((resolve) => setTimeout(resolve, HYDRATION_PATIENCE));
  await step(visit, Promise.race([hydration, patience]));
  if (!redirects && !(await step(visit, mayLeave(to)))) return stay;
  if (!page || !route?.page || redirects > MAX_REDIRECTS) return () => leave(visit);

  prefetch(to.url);
  provide(container, visit);
  const answer = await step(visit, route.check?.(container, to) ?? true);
  if (!answer) return stay;
  if (answer !== true) return () => redirect(visit, answer);

  const { view } = await step(visit, options.pages[route.page]());
  visit.prepared = preparePage(view, container, page);
  await step(visit, visit.prepared.ready);
  return () => commit(visit);
}

async function mayLeave(to: RouteLocation): Promise<boolean> {
  try {
    return (await (page?.instance as Leavable | undefined)?.canLeave?.(to)) !== false;
  } catch (error) {
    // Going on could lose the very work that the hook is there to protect.
    reportError(error);
    return false;
  }
}

/** Gives up the navigation that is under way, and the move in the history that began it. */
export function stay(): void {
  dropPending();
  returnToShownEntry();
}

function leave(visit: Visit): void {
  dropPending();
  loadFully(visit.location.url, visit.mode);
}

function commit({ container, location: to, mode, prepared }: Visit): void {
  const position = enter(to.url, mode);
  showAt(to, container);
  arriveAtNewPage(position, () => {
    const previous = page!;
    hasFailed = false;
    page = prepared!.commit();
    previous.container.dispose(reportError);
  });
}

function showAt(to: RouteLocation, container = application): void {
  show(to);
  provide(application);
  provide(container);
}
