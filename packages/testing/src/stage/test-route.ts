import { ClientRoute } from '../../../core/src/routing/client-route.js';
import { locationOf } from '../../../core/src/routing/match.js';
import type { RouteLocation } from '../../../core/src/routing/route-table.js';
import { cell, read, write, type Cell } from '../../../runtime-client/src/reactivity/cell.js';
import { createRouter } from '../../../runtime-server/src/routing/app-router.js';
import type { RenderOptions } from '../options.js';

const ORIGIN = 'http://localhost';

/** A `ClientRoute` that follows and notes each navigation, while the component stays. */
export class TestRoute {
  readonly clientRoute: ClientRoute;
  readonly navigations: string[] = [];
  readonly #location: Cell<RouteLocation>;

  constructor({ url = '/', params, routes }: Pick<RenderOptions, 'url' | 'params' | 'routes'>) {
    const router = routes && createRouter(routes);
    const locate = (to: URL, given?: object): RouteLocation => {
      const found = router?.resolve(to);
      return locationOf(to, '', { ...(found?.kind === 'route' && found.params), ...given });
    };
    const earlier: RouteLocation[] = [];
    this.#location = cell(locate(new URL(url, ORIGIN), params));

    this.clientRoute = new ClientRoute({
      basePath: '',
      names: router?.names ?? {},
      location: () => read(this.#location),
      navigate: (to, { replace }) => {
        const from = this.location;
        const isLocal = to.origin === from.url.origin;
        this.navigations.push(isLocal ? to.pathname + to.search + to.hash : to.href);
        if (!isLocal) return;
        if (!replace) earlier.push(from);
        write(this.#location, locate(to, to.pathname === from.path ? from.params : {}));
      },
      back: () => {
        this.navigations.push('back');
        write(this.#location, earlier.pop() ?? this.location);
      },
    });
  }

  get location(): RouteLocation {
    return this.#location.value;
  }
}
