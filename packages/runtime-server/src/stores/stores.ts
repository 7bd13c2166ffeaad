import type { Token } from '../../../core/src/injection/container.js';
import type { Persistence } from '../../../core/src/stores/decorators.js';
import type { Store } from '../../../core/src/stores/store.js';
import { keepingOf, type StoreDefinition } from './definition.js';
import type { RequestStores } from './request-stores.js';

/** What `Stores.info` tells of one of the visitor's stores. */
export interface StoreInfo {
  name: string;
  /** The class's, or what `setPersistence` has chosen. */
  persistence: Persistence;
  /** Whether a state is stored. The rest describes that state. */
  exists: boolean;
  version: number | undefined;
  /** In bytes. */
  size: number;
  updatedAt: Date | undefined;
  expiresAt: Date | undefined;
}

/** The stores of the request's visitor. Each method takes a store's class or its name. */
export class Stores {
  readonly #request: RequestStores;

  /** @internal */
  constructor(request: RequestStores) {
    this.#request = request;
  }

  /** The request's instance, loaded. */
  async get<S extends Store>(store: Token<S> | string): Promise<S> {
    return (await this.#load([this.#request.catalogue.find(store)]))[0] as S;
  }

  /** Every store of the application, by name. */
  async all(): Promise<Record<string, Store>> {
    const { all } = this.#request.catalogue;
    const stores = await this.#load(all);
    return Object.fromEntries(all.map(({ name }, index) => [name, stores[index]]));
  }

  /** Whether a state of this store is kept for the visitor. */
  async exists(store: Token<Store> | string): Promise<boolean> {
    return (await this.info(store)).exists;
  }

  async info(store: Token<Store> | string): Promise<StoreInfo> {
    const { catalogue, visitor } = this.#request;
    const { name, persistence } = catalogue.find(store);
    if (persistence !== 'none') await this.#request.load();
    const entry = persistence === 'none' ? undefined : visitor.entryOf(name);
    const stored = entry?.state === undefined ? undefined : entry;
    return {
      name,
      persistence: entry?.chosen?.kind ?? persistence,
      exists: stored !== undefined,
      version: stored?.version,
      size: Buffer.byteLength(stored?.state ?? ''),
      updatedAt: stored && new Date(stored.updatedAt),
      expiresAt: stored?.expiresAt === undefined ? undefined : new Date(stored.expiresAt),
    };
  }

  /** Resets a store, or else each of them in turn. */
  async reset(store?: Token<Store> | string): Promise<void> {
    const { catalogue } = this.#request;
    const chosen = store === undefined ? catalogue.all : [catalogue.find(store)];
    for (const instance of await this.#load(chosen)) await instance.reset();
  }

  /** Identifies the visitor, once they have written. It is not their cookie, so it may be logged. */
  async clientId(): Promise<string | undefined> {
    await this.#request.load();
    return this.#request.visitor.clientId;
  }

  /** Changes how long this visitor's store lasts, from its present state on. */
  async setPersistence(
    store: Token<Store> | string,
    kind: Persistence,
    { ttl }: { ttl?: number } = {},
  ): Promise<void> {
    const request = this.#request;
    const definition = request.catalogue.find(store);
    if (definition.persistence === 'none') {
      throw new TypeError(
        `${definition.type.name} is declared 'none', so it is never read or kept.`,
      );
    }
    const keeping = keepingOf(
      kind,
      ttl ?? (kind === 'cache' ? definition.ttl : ttl),
      'setPersistence',
    );
    await request.load();
    const target = request.get(definition);
    const body = (): void => {
      if (JSON.stringify(keeping) === JSON.stringify(target.keeping)) return;
      const isDeclared = JSON.stringify(keeping) === JSON.stringify(definition.keeping);
      target.chosen = isDeclared ? undefined : keeping;
    };
    await request.actions.perform({
      target,
      action: 'setPersistence',
      arguments: () => [kind],
      body,
    });
  }

  /** Deletes all the visitor's stores and starts a new visitor, as logging out does. */
  forget(): Promise<void> {
    return this.#request.actions.forget();
  }

  async #load(stores: readonly StoreDefinition[]): Promise<Store[]> {
    await this.#request.prepareStores(stores);
    return stores.map((store) => this.#request.get(store).store);
  }
}
