import type { Fields } from '../definition.js';
import { encode } from './encoding.js';
import type { LoadedStore } from './loaded-store.js';

/** The public fields and the getters' values, encoded. A getter that throws is left out. */
export function publicState(
  { store, definition }: LoadedStore,
  onGetterError: (error: unknown) => void,
): string {
  const state: Fields = {};
  for (const name of [...definition.publicFields, ...definition.getters]) {
    try {
      const value = (store as unknown as Fields)[name];
      if (typeof value !== 'function') state[name] = value;
    } catch (error) {
      onGetterError(error);
    }
  }
  return encode(state, definition.type.name);
}
