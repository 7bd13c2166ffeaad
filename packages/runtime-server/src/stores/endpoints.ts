import { HttpError } from '../../../core/src/http/http-error.js';
import type { HttpRequest } from '../../../core/src/http/http-request.js';
import { HttpResponse } from '../../../core/src/http/http-response.js';
import { STORES_PATH } from '../../../core/src/stores/protocol.js';
import type {
  ActionAnswer,
  StoresAnswer,
  StoreSnapshot,
} from '../../../core/src/stores/protocol.js';
import { CurrentRequest } from '../http/containers.js';
import type { Middleware } from '../http/middleware.js';
import type { Router } from '../routing/router.js';
import { actionUpdate } from './actions/link-store.js';
import { readRequest } from './actions/read-request.js';
import type { StoreDefinition } from './definition.js';
import { encodeResult } from './page-transfer.js';
import type { RequestStores } from './request-stores.js';

type Endpoint = (request: HttpRequest, stores: RequestStores) => Promise<StoresAnswer>;

/** The browser's two routes. As ordinary ones, they have the global middleware and origin check. */
export function declareEndpoints(router: Router): void {
  const unreached = (): void => {};
  router.get(STORES_PATH, unreached).middleware(answerWith(readStores));
  router.post(`${STORES_PATH}/{name}/{action}`, unreached).middleware(answerWith(callAction));
}

/** A route's function has no container, and a controller's result could be changed by interceptors. */
function answerWith(endpoint: Endpoint): Middleware {
  return async function stores(request, _next, container) {
    const answer = await endpoint(request, container.get(CurrentRequest).context.stores!);
    return new HttpResponse(answer, { headers: { 'cache-control': 'no-store' } });
  };
}

const readStores: Endpoint = async (_request, stores) => {
  const names = new Set(stores.context.url.searchParams.getAll('name'));
  const asked = Array.from(names, (name) => findShipped(stores, name));
  await stores.prepareStores(asked);
  return { stores: asked.map((store) => stores.snapshotOf(store)) };
};

const callAction: Endpoint = async (request, stores): Promise<ActionAnswer> => {
  const { name, action } = request.params as Record<string, string>;
  const own = findShipped(stores, name);
  if (!Object.hasOwn(own.actions, action)) throw new HttpError(404, 'There is no such action.');
  const { given, call } = await readRequest(request, own.actions[action].parameters.length);

  const { actions, catalogue } = stores;
  if (call) stores.visitor.cookies.tieSessionTo(call.name);
  await stores.prepareStores([own]);
  const outcome: { result?: string } = call ?? {};
  await actions.perform({ ...actionUpdate(stores.get(own), action, given), call }, (value) => {
    outcome.result = encodeResult(value, own, action);
  });
  await actions.idle();

  const changed = call?.isRepeat
    ? catalogue.writableBy(own)
    : Array.from(actions.changed, ({ definition }) => definition);
  // A store's getters may read the stores that it injects.
  const affected = catalogue.all.filter(
    (store) =>
      store === own ||
      (store.isShipped && catalogue.reachOf(store).some((one) => changed.includes(one))),
  );
  await stores.prepareStores(affected);
  return {
    result: outcome.result,
    stores: affected.flatMap((store) => snapshotIfAny(stores, store)),
  };
};

/** The commit stands though another store cannot be made, as one that refuses this visitor. */
function snapshotIfAny(stores: RequestStores, store: StoreDefinition): StoreSnapshot[] {
  try {
    stores.get(store);
  } catch (error) {
    if (!(error instanceof HttpError && error.status < 500)) stores.context.report(error);
    return [];
  }
  return [stores.snapshotOf(store)];
}

function findShipped({ catalogue }: RequestStores, name: string): StoreDefinition {
  const found = catalogue.all.find((store) => store.name === name && store.isShipped);
  if (found) return found;
  throw new HttpError(404, 'There is no such store.');
}
