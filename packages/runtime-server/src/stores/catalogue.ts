import type { Token } from '../../../core/src/injection/container.js';
import type { Container } from '../kernel/injection/container.js';
import type { StoreTable } from '../rendering/view.js';
import { define, type StoreClass, type StoreDefinition } from './definition.js';
import { Needs } from './needs.js';
import type { StoreOptions } from './options.js';
import { Stores } from './stores.js';
import { Sightings } from './visitor/sightings.js';

/** An application's stores, and all else about them that its requests share. */
export class Catalogue {
  readonly all: readonly StoreDefinition[];
  readonly needs: Needs;
  readonly sightings: Sightings = new Sightings();
  readonly hasSessionStores: boolean;

  readonly #table: StoreTable;

  constructor(
    table: StoreTable,
    container: Container,
    readonly options: StoreOptions,
  ) {
    this.#table = table;
    this.all = table.all.map((type) => define(type as StoreClass));
    this.needs = new Needs(container, table.all);
    this.hasSessionStores = this.all.some(({ persistence }) => persistence === 'session');
  }

  among(tokens: ReadonlySet<Token>): StoreDefinition[] {
    return this.all.filter(({ type }) => tokens.has(type));
  }

  /** A store, and those that it injects. */
  reachOf({ type }: StoreDefinition): StoreDefinition[] {
    return this.among(this.needs.ofClass(type));
  }

  /** Whether a store, or one that it injects, is persisted. */
  readsRecord(store: StoreDefinition): boolean {
    return this.reachOf(store).some(({ persistence }) => persistence !== 'none');
  }

  /** Whether a store can get any other, through `Stores`. */
  reachesAll({ type }: StoreDefinition): boolean {
    return this.needs.ofClass(type).has(Stores);
  }

  /** The persisted stores that a store's actions can change. */
  writableBy(store: StoreDefinition): StoreDefinition[] {
    const reach = this.reachesAll(store) ? this.all : this.reachOf(store);
    return reach.filter(({ persistence }) => persistence !== 'none');
  }

  ofPage(name: string): StoreDefinition[] {
    const types: readonly Token[] = Object.hasOwn(this.#table.byPage, name)
      ? this.#table.byPage[name]
      : [];
    return this.all.filter(({ type }) => types.includes(type));
  }

  /** By its class or its name. */
  find(store: Token | string): StoreDefinition {
    const found = this.all.find(({ type, name }) => store === type || store === name);
    if (found) return found;
    const given = typeof store === 'function' ? store.name : JSON.stringify(store);
    const names = this.all.map(({ name }) => name).join(', ');
    throw new TypeError(`${given} is not one of the application's stores, which are ${names}.`);
  }
}
