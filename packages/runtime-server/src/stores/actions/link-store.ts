import { Store } from '../../../../core/src/stores/store.js';
import { decode } from '../state/encoding.js';
import type { LoadedStore } from '../state/loaded-store.js';
import { checkArguments } from './arguments.js';
import type { Update } from './update.js';

type Methods = Record<string, Update['body']>;

/** A call of one of a store's `@Action`s. */
export function actionUpdate(target: LoadedStore, action: string, given: unknown[]): Update {
  const { store, definition } = target;
  const { type, actions } = definition;
  return {
    target,
    action,
    given,
    arguments: () => checkArguments(actions[action], given, `${type.name}.${action}`),
    body: (type.prototype as Methods)[action].bind(store),
  };
}

/** Makes each call of an action, from wherever it comes, go through `perform`. */
export function linkStore(
  target: LoadedStore,
  perform: (update: Update) => Promise<unknown>,
  encodedState: () => string,
): void {
  const { store, definition } = target;
  for (const action of Object.keys(definition.actions)) {
    const value = (...given: unknown[]): unknown => perform(actionUpdate(target, action, given));
    Object.defineProperty(store, action, { value, configurable: true, writable: true });
  }
  Store.$link(store, {
    getState: () => decode(encodedState()),
    async reset() {
      // A class that has made it an action is inside that action by now.
      if (Object.hasOwn(definition.actions, 'reset')) return target.reset();
      await perform({ target, action: 'reset', arguments: () => [], body: () => target.reset() });
    },
  });
}
