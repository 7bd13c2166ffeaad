/** The built-in services. The entry names only those in use, so the rest stay out of the bundle. */

import { ConfigService } from '../../../core/src/config-service.js';
import { CallTracker } from '../../../core/src/http/call-tracker.js';
import { HttpRequest } from '../../../core/src/http/http-request.js';
import type { Container } from '../../../core/src/injection/container.js';
import { ClientRoute } from '../../../core/src/routing/client-route.js';
import { installTransport } from '../http/browser-transport.js';
import { application, options, state } from './application.js';
import { currentLocation, pending, shown } from './locations.js';
import { navigate, redirect, stay } from './navigator.js';
import type { Visit } from './visit.js';

export function provideConfig(container: Container): void {
  container.set(ConfigService, new ConfigService(state.config ?? {}, false));
}

export function provideHttp(container: Container, visit?: Visit): void {
  // A tracker for each visit, so that a long poll of the old page cannot hold the next one back.
  if (visit || !application.calls) application.calls = container.calls = new CallTracker();
  installTransport(container, state, visit?.aborter.signal, visit?.location.url);
}

export function provideHttpRequest(container: Container, visit?: Visit): void {
  const { url, params } = visit?.location ?? shown;
  const init = { params, origin: url.origin };
  container.set(HttpRequest, new HttpRequest('GET', url.pathname + url.search, init));
}

export function provideClientRoute(container: Container, visit?: Visit): void {
  const isDropped = (): boolean | undefined => visit?.aborter.signal.aborted;
  const isOnItsWay = (): boolean | undefined => visit && visit === pending;
  const route = new ClientRoute({
    basePath: options.basePath,
    names: options.names ?? {},
    location() {
      const current = currentLocation();
      // The next page's hooks must see the next location, also through a singleton.
      if (container === application) return pending?.location ?? current;
      // A kept layout outlives its visit, and follows the later ones.
      return isOnItsWay() || isDropped() ? visit!.location : current;
    },
    navigate(url, { replace }) {
      if (isOnItsWay()) redirect(visit!, url);
      else if (!isDropped()) navigate(url, replace ? 'replace' : 'push');
    },
    back() {
      if (isOnItsWay()) stay();
      else if (!isDropped()) history.back();
    },
  });
  container.set(ClientRoute, route);
}
