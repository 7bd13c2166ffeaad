import type { Store } from '../../../../core/src/stores/store.js';
import type { Container } from '../../kernel/injection/container.js';
import type { Fields, StoreDefinition } from '../definition.js';
import type { Entry, Keeping } from '../visitor/record.js';
import { decode, encode } from './encoding.js';
import { FieldAccess } from './field-access.js';
import { migrate } from './migrate.js';

/** All of a store that an action can change. */
export interface Moment {
  /** Its fields, encoded. */
  readonly text: string;
  /** What `setPersistence` has put in the place of the class's own. */
  readonly chosen: Keeping | undefined;
  readonly wasReset: boolean;
}

/** A request's instance of a store, and the state that it was last known to have. */
export class LoadedStore {
  readonly store: Store;
  readonly defaults: string;
  committed: Moment;
  chosen: Keeping | undefined;
  wasReset: boolean = false;

  readonly #fields: FieldAccess;
  /** The stored text that the instance stands for. `null` until it has taken one. */
  #source: string | undefined | null = null;

  constructor(
    readonly definition: StoreDefinition,
    container: Container,
  ) {
    const { type } = definition;
    const services = type.$arguments?.(container, undefined!) ?? [];
    this.store = new (type as new (...args: unknown[]) => Store)(...services);
    type.$injectFields?.(this.store, container, undefined!);
    this.#fields = new FieldAccess(this.store, definition, services);
    this.committed = this.now();
    this.defaults = this.committed.text;
  }

  get isPersisted(): boolean {
    return this.definition.persistence !== 'none';
  }

  get keeping(): Keeping {
    return this.chosen ?? this.definition.keeping;
  }

  now(): Moment {
    const { chosen, wasReset } = this;
    return { text: encode(this.#fields.read(), this.definition.type.name), chosen, wasReset };
  }

  /** Takes the state of `entry`. Unless `isForced`, it keeps its objects if that state is its own. */
  adopt(entry: Entry | undefined, isForced: boolean = false): void {
    this.chosen = entry?.chosen;
    if (entry?.state === this.#source && !isForced) {
      this.committed = { ...this.committed, chosen: this.chosen };
      return;
    }
    const stored = entry?.state && migrate(decode(entry.state), entry.version, this.definition);
    // Copies, even of the defaults: one may be a module's constant, which all visitors share.
    this.#fields.write({ ...decode(this.defaults), ...(stored || {}) });
    this.accept(this.now().text, entry);
  }

  /** Notes that the state `text` has been committed as `entry`. */
  accept(text: string, entry: Entry | undefined): void {
    this.wasReset = false;
    this.committed = { text, chosen: this.chosen, wasReset: false };
    this.#source = entry?.state;
  }

  reset(): void {
    this.#fields.write(decode(this.defaults));
    this.wasReset = true;
  }

  /** Goes back. A field that has not changed keeps its objects, which a caller may be holding. */
  restore({ text, chosen, wasReset }: Moment): void {
    Object.assign(this, { chosen, wasReset });
    if (matches(this.#fields.read(), text)) return;
    const earlier = decode(text);
    const changed = this.#changedFrom(earlier);
    const current = Object.entries(this.#fields.read());
    const kept = Object.fromEntries(current.filter(([name]) => !changed.includes(name)));
    this.#fields.write({ ...earlier, ...kept });
    // Two fields may have shared an object.
    if (!matches(this.#fields.read(), text)) this.#fields.write(earlier);
  }

  /** Undoes what was written outside an action, and throws if there was anything. */
  refuseStrayWrites(): void {
    const { text } = this.committed;
    if (matches(this.#fields.read(), text)) return;
    const { name } = this.definition.type;
    const places = this.#changedFrom(decode(text)).map((field) => `${name}.${field}`);
    this.restore(this.committed);
    throw new Error(
      `${places.join(', ') || name} was changed outside its store's actions, so the change is not ` +
        'kept. Make it in an @Action.',
    );
  }

  #changedFrom(earlier: Fields): string[] {
    const current = this.#fields.read();
    return Object.keys({ ...earlier, ...current }).filter(
      (name) =>
        name in earlier !== name in current || !matches(current[name], encode(earlier[name], name)),
    );
  }
}

function matches(value: unknown, text: string): boolean {
  try {
    return encode(value, '') === text;
  } catch {
    return false;
  }
}
