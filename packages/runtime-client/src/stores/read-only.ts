import { views } from '../reactivity/views.js';

/** The methods that change a `Map`, a `Set` or a `Date`. */
const CHANGES = /^(set|add$|delete$|clear$|getOrInsert)/;

export function refuseWrite(field: string): never {
  throw new TypeError(
    `${field} is read-only in the browser. Change it in an @Action of the store.`,
  );
}

/** Gives `value` in a form that refuses changes. `field` names where it is, for the error. */
export function readOnly(value: object, field: string): object {
  const refuse = (): never => refuseWrite(field);
  let guarded = value;
  if (isPlain(value)) {
    guarded = new Proxy(value, { set: refuse, deleteProperty: refuse, defineProperty: refuse });
  } else if (value instanceof Map || value instanceof Set || value instanceof Date) {
    // Behind a proxy, these would be of no use to `Intl` and its kind.
    for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(value))) {
      if (CHANGES.test(name)) Object.defineProperty(value, name, { value: refuse });
    }
  }
  // What never changes needs no reactive view.
  views.set(guarded, guarded);
  return guarded;
}

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === Object.prototype || prototype === null;
}
