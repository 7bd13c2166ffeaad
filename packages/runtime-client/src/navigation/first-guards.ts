import type { Container } from '../../../core/src/injection/container.js';
import { findRoute } from '../../../core/src/routing/match.js';
import { options, state } from './application.js';
import { shown } from './locations.js';

/**
 * Runs the first page's guards on the answers that they got on the server, so that the services
 * which they fill hold the same on both sides. The server has let the visitor in, and that stands.
 */
export async function rerunGuards(container: Container): Promise<void> {
  const route = findRoute(options.routes, shown.url, options.basePath)?.route;
  if (!state.isError && route?.page === state.page) {
    await route.check?.(container, shown).catch(reportError);
  }
}
