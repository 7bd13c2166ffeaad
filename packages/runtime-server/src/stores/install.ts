import type { Site } from '../app/site.js';
import { Logout } from '../auth/events.js';
import { CurrentRequest } from '../http/containers.js';
import type { Container } from '../kernel/injection/container.js';
import type { StoreTable } from '../rendering/view.js';
import { Router } from '../routing/router.js';
import { Catalogue } from './catalogue.js';
import { declareEndpoints } from './endpoints.js';
import { resolveOptions } from './options.js';
import { RequestStores } from './request-stores.js';
import { Stores } from './stores.js';

/** Sets up an application that has stores. Only such a one imports this module. */
export function installStores(site: Site, table: StoreTable): void {
  const { container, events } = site.kernel;
  const catalogue = new Catalogue(table, container, resolveOptions(site.options.stores));
  site.openStores = (context) => new RequestStores(context, catalogue);

  const storesOf = (scope: Container): RequestStores => scope.get(CurrentRequest).context.stores!;
  container.bindRequest(Stores, (scope) => new Stores(storesOf(scope)));
  for (const store of catalogue.all) {
    container.bindRequest(store.type, (scope) => storesOf(scope).instantiate(store).store);
  }
  if (catalogue.all.some(({ isShipped }) => isShipped)) declareEndpoints(container.get(Router));
  events.on(Logout, (_event, scope) => scope.get(Stores).forget());
}
