import type { Container, Token } from '../../../core/src/injection/container.js';
import { Store } from '../../../core/src/stores/store.js';
import { checkArguments } from '../../../runtime-server/src/stores/actions/arguments.js';
import type { Update } from '../../../runtime-server/src/stores/actions/update.js';
import { define, type Fields } from '../../../runtime-server/src/stores/definition.js';
import { decode, encode } from '../../../runtime-server/src/stores/state/encoding.js';
import { LoadedStore } from '../../../runtime-server/src/stores/state/loaded-store.js';
import { publicState } from '../../../runtime-server/src/stores/state/public-state.js';
import type { StagedActions } from './staged-actions.js';

/** A call of a store's action. */
export interface StoreCall {
  /** The store's name. */
  readonly store: string;
  readonly action: string;
  readonly arguments: readonly unknown[];
}

/** @internal Makes a real store, whose actions go through `actions`, and lays `given` over it. */
export function stageStore(
  type: Token<Store>,
  container: Container,
  given: object,
  actions: StagedActions,
): Store {
  const target = new LoadedStore(define(type), container as never);
  const { store, definition } = target;
  const { name, version } = definition;
  layOver(target, given);
  // Loading makes copies, so that no test changes a default or a fixture for the next.
  target.adopt({ name, version, state: target.now().text, updatedAt: Date.now() });
  actions.stores.push(target);

  for (const action of Object.keys(definition.actions)) {
    const body = ((store as unknown as Fields)[action] as Update['body']).bind(store);
    const value = (...args: unknown[]): Promise<unknown> =>
      actions.perform(updateOf(target, action, body, args));
    Object.defineProperty(store, action, { value });
  }
  Store.$link(store, {
    getState: () => decode(publicState(target, () => {}, rethrow)),
    reset: async () => target.reset(),
  });
  return store;
}

/** Values for fields and getters, and bodies for methods. Only the first become state. */
function layOver({ store, definition }: LoadedStore, given: object): void {
  for (const [name, value] of Object.entries(given)) {
    const isField =
      Object.hasOwn(store, name) ||
      (typeof value !== 'function' && !definition.getters.includes(name));
    if (isField) (store as unknown as Fields)[name] = value;
    else Object.defineProperty(store, name, { value, configurable: true, writable: true });
  }
}

function updateOf(
  target: LoadedStore,
  action: string,
  body: Update['body'],
  args: unknown[],
): Update {
  const { actions, type } = target.definition;
  const name = `${type.name}.${action}`;
  // As in the browser, it ignores further arguments: a handler's event, or `map`'s index.
  const given = args.slice(0, actions[action].parameters.length);
  const sent = (): unknown[] => decode(encode(given, `The arguments of ${name}`));
  return {
    target,
    action,
    body,
    given,
    arguments: () => checkArguments(actions[action], sent(), name),
  };
}

/** A server would only report a getter whose value cannot be sent. A test should fail. */
function rethrow(error: unknown): never {
  throw error;
}
