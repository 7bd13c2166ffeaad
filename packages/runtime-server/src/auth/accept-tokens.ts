import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../core/src/http/http-response.js';
import { CurrentRequest } from '../http/containers.js';
import type { Middleware, Next } from '../http/middleware.js';
import type { Container } from '../kernel/injection/container.js';
import type { Route } from '../routing/route.js';
import { AuthRegistry } from './registry.js';
import { requireBootloader } from './require-bootloader.js';
import { checkSettings, type TokenSettings } from './token-settings.js';

/**
 * Chooses the tokens of a section or a route. It keeps nobody out: a firewall does that.
 *
 * @example router.section('/api', api).middleware(acceptTokens({ transports: ['header'] }));
 */
export function acceptTokens(settings: TokenSettings): Middleware {
  return new AcceptTokens(checkSettings(settings, 'acceptTokens'));
}

/** @internal Those of inner sections override those of outer ones. */
export function settingsOf(route: Route | undefined): TokenSettings {
  const settings: TokenSettings = {};
  for (const layer of route?.middleware ?? []) {
    if (layer instanceof AcceptTokens) Object.assign(settings, layer.settings);
  }
  return settings;
}

const MISPLACED =
  'acceptTokens goes directly on a section or a route. For the whole application, call ' +
  'setDefaults on AuthBootloader.';

/** Only a mark on the route, so that its settings hold for all middleware, in whatever order. */
class AcceptTokens {
  constructor(readonly settings: TokenSettings) {}

  $verify(container: Container, route: Route | undefined): void {
    if (!route) throw new TypeError(MISPLACED);
    requireBootloader(container, 'acceptTokens');
    container.get(AuthRegistry).check(settingsOf(route), container);
  }

  handle(_request: HttpRequest, next: Next, container: Container): Promise<HttpResponse> {
    if (container.get(CurrentRequest).context.route?.middleware.includes(this)) return next();
    throw new TypeError(MISPLACED);
  }
}
