import type { Middleware } from '../http/middleware.js';
import type { Route } from '../routing/route.js';
import type { Container } from './injection/container.js';

/** Viewi's own middleware has this, to stop the start if it could never work. */
interface Verifiable {
  $verify?(container: Container, route: Route | undefined): void;
}

export function verifyMiddleware(
  global: readonly Middleware[],
  routes: readonly Route[],
  container: Container,
): void {
  for (const layer of global) (layer as Verifiable).$verify?.(container, undefined);
  for (const route of routes) {
    for (const layer of route.middleware) (layer as Verifiable).$verify?.(container, route);
  }
}
