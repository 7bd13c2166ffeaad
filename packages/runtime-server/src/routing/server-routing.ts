import type { Container } from '../../../core/src/injection/container.js';
import { ClientRoute } from '../../../core/src/routing/client-route.js';
import { guardsOf, runGuards } from '../../../core/src/routing/guards.js';
import { locationOf } from '../../../core/src/routing/match.js';
import { navigationTarget } from '../../../core/src/routing/navigation-target.js';
import type { RouteLocation, RouteParams } from '../../../core/src/routing/route-table.js';
import type { AppRouter } from './app-router.js';
import type { Route } from './route.js';

/** One request's `ClientRoute` and guards, and what they asked of the response. */
export class ServerRouting {
  /** The `Location` of the first redirect. */
  redirect: string | undefined;
  status: number | undefined;
  onRedirect: (() => void) | undefined;

  readonly #router: AppRouter;
  readonly #url: URL;
  readonly #params: RouteParams;
  readonly #referer: string;
  #location: RouteLocation | undefined;
  #clientRoute: ClientRoute | undefined;

  constructor(router: AppRouter, url: URL, params: RouteParams, referer?: string | null) {
    this.#router = router;
    this.#url = url;
    this.#params = params;
    this.#referer = referer || '/';
  }

  get clientRoute(): ClientRoute {
    return (this.#clientRoute ??= new ClientRoute({
      basePath: this.#router.basePath,
      names: this.#router.names,
      location: () => this.#locate(),
      navigate: (url) => this.#redirectTo(url),
      back: () => this.#redirectBack(),
      setStatus: (status) => this.#setStatus(status),
    }));
  }

  /** Runs the guards. After `false`, the answer is `redirect` if that is set, and else a 403. */
  async admits(route: Route, container: Container): Promise<boolean> {
    const { guards, target } = route;
    const all = target.kind === 'page' ? [...guards, ...guardsOf(target.page)] : guards;
    if (all.length === 0) return true;

    const answer = await runGuards(all, container, this.#locate(), this.#router.basePath);
    if (answer instanceof URL) this.#redirectTo(answer);
    return answer === true && this.redirect === undefined;
  }

  #locate(): RouteLocation {
    return (this.#location ??= locationOf(this.#url, this.#router.basePath, this.#params));
  }

  #redirectTo(url: URL): void {
    if (this.redirect !== undefined) return;
    // Without an origin, the redirect holds behind a proxy and owes nothing to the Host header.
    const isLocal = url.origin === this.#url.origin && !url.pathname.startsWith('//');
    this.redirect = isLocal ? url.pathname + url.search + url.hash : url.href;
    this.onRedirect?.();
  }

  #redirectBack(): void {
    this.#redirectTo(navigationTarget(this.#referer, this.#url, this.#router.basePath));
  }

  #setStatus(status: number): void {
    if (!Number.isInteger(status) || status < 200 || status > 599) {
      throw new RangeError(`setResponseStatus takes a status from 200 to 599, not ${status}.`);
    }
    this.status = status;
  }
}
