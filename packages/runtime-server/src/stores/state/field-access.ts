import type { Store } from '../../../../core/src/stores/store.js';
import type { Fields, StoreDefinition } from '../definition.js';

/** Reads and writes the stored fields of an instance: all but its services and its functions. */
export class FieldAccess {
  readonly #store: Fields;
  readonly #hidden: StoreDefinition['hidden'];
  readonly #skipped: Set<string>;

  /** `services` are the constructor's arguments, which its body may have put in any field. */
  constructor(store: Store, { hidden, injected }: StoreDefinition, services: readonly unknown[]) {
    this.#store = store as unknown as Fields;
    this.#hidden = hidden;
    this.#skipped = new Set(injected);
    for (const [name, value] of Object.entries(this.read())) {
      const isService = typeof value === 'object' && value !== null && services.includes(value);
      if (isService || typeof value === 'function') this.#skipped.add(name);
    }
  }

  /** In the order of their names, so that the same state has the same text. */
  read(): Fields {
    const fields: Fields = {};
    for (const name of [...Object.keys(this.#store), ...Object.keys(this.#hidden)].sort()) {
      if (this.#skipped.has(name)) continue;
      fields[name] = name[0] === '#' ? this.#hidden[name][0](this.#store) : this.#store[name];
    }
    return fields;
  }

  /** Makes `fields` the whole state. */
  write(fields: Fields): void {
    const store = this.#store;
    for (const name of Object.keys(store)) {
      if (!this.#skipped.has(name) && !Object.hasOwn(fields, name)) delete store[name];
    }
    for (const [name, value] of Object.entries(fields)) {
      if (this.#skipped.has(name)) continue;
      if (name[0] === '#') this.#hidden[name]?.[1](store, value);
      // What an earlier version stored may be a getter or a method by now.
      else if (Object.hasOwn(store, name) || !(name in store)) store[name] = value;
    }
  }
}
