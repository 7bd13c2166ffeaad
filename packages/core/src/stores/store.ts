/* eslint-disable @typescript-eslint/no-explicit-any -- listeners declare the types that they expect */

/** A store's fields, without its methods. */
export type StoreState<S> = {
  -readonly [K in keyof S as S[K] extends (...args: never[]) => unknown ? never : K]: S[K];
};

/** What a store's middleware is told. */
export interface StoreUpdate {
  /** The name of the action, or `'reset'`. */
  readonly action: string;
  readonly arguments: readonly unknown[];
  /** A copy of the stored fields as they were before it. */
  readonly previous: Record<string, any>;
}

/** Wraps an update. It vetoes by throwing, by returning `false`, or by not calling `next`. */
export type StoreMiddleware = (update: StoreUpdate, next: () => Promise<unknown>) => unknown;

/** `'update'` follows each change, with the previous and the next state. `'reset'` follows a reset. */
export type StoreEvent = 'update' | 'reset';

export type StoreListener = (...args: any[]) => unknown;

/** @internal What the side that a store runs on does for it. */
export interface StoreLink {
  getState(): object;
  reset(): Promise<void>;
}

/**
 * One visitor's state, kept on the server. Components and controllers inject it, already loaded,
 * and change it through its `@Action` methods.
 *
 * @example
 * class CounterStore extends Store {
 *   count = 0;
 *   \@Action async add(step: number) { this.count += step; }
 * }
 */
export abstract class Store {
  /** Raise it when stored state needs a `static migrate(old, from)` to fit the class. */
  declare static version?: number;

  #link: StoreLink | undefined;
  /** By event, or by `before <action>` and `after <action>`. The lists are replaced, never changed. */
  readonly #listeners = new Map<string, readonly StoreListener[]>();

  /** @internal */
  static $link(store: Store, link: StoreLink): void {
    store.#link = link;
  }

  /** @internal */
  static $listeners(store: Store, event: string): readonly StoreListener[] {
    return store.#listeners.get(event) ?? [];
  }

  /** What wraps each update on the server, the outermost first. */
  middlewares(): StoreMiddleware[] {
    return [];
  }

  /** Runs on the server after each commit that changed this store, with copies of its fields. */
  onUpdate(_previous: Record<string, any>, _next: Record<string, any>): unknown {
    return undefined;
  }

  /** Calls `listener` with an action's arguments before it runs. The result stops that. */
  before(action: keyof this & string, listener: StoreListener): () => void {
    return this.on(`before ${action}` as StoreEvent, listener);
  }

  /** Calls `listener` with an action's result, then its arguments, once it has been committed. */
  after(action: keyof this & string, listener: StoreListener): () => void {
    return this.on(`after ${action}` as StoreEvent, listener);
  }

  /** Listens to an event of this instance. The result stops that. */
  on(event: StoreEvent, listener: StoreListener): () => void {
    this.#listeners.set(event, [...Store.$listeners(this, event), listener]);
    return () => this.off(event, listener);
  }

  /** Removes a listener, or all those of the event. */
  off(event: StoreEvent, listener?: StoreListener): void {
    const kept = listener ? Store.$listeners(this, event).filter((one) => one !== listener) : [];
    this.#listeners.set(event, kept);
  }

  /** A copy of the public fields and the getters' values. */
  getState(): StoreState<this> {
    return this.#linked().getState() as StoreState<this>;
  }

  /** Gives every field its default, as an action would. The browser reaches it through an action. */
  async reset(): Promise<void> {
    await this.#linked().reset();
  }

  #linked(): StoreLink {
    if (this.#link) return this.#link;
    throw new Error(`${this.constructor.name} is not loaded. Inject it, rather than use "new".`);
  }
}
