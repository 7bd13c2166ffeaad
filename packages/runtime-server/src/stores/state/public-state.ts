import type { Fields } from '../definition.js';
import { encode } from './encoding.js';
import type { LoadedStore } from './loaded-store.js';

/**
 * The public fields and the getters' values, encoded. A getter that throws, or whose value cannot be
 * sent, is left out: the state is stored by now, so a failure would meet its visitor on every page.
 */
export function publicState(
  { store, definition }: LoadedStore,
  onGetterError: (error: unknown) => void,
  onUnsendable: (error: unknown) => void,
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
  const subject = definition.type.name;
  try {
    return encode(state, subject);
  } catch {
    for (const name of definition.getters) {
      try {
        encode(state[name], `${subject}.${name}`);
      } catch (error) {
        onUnsendable(error);
        delete state[name];
      }
    }
    return encode(state, subject);
  }
}
