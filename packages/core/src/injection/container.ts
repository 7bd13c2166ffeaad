import type { CallTracker } from '../http/call-tracker.js';
import type { ComponentLink } from '../component/link.js';

/** A class, abstract or not, as the name of a service. */
export type Token<T = unknown> = abstract new (...args: never[]) => T;

export type Lifetime = 'singleton' | 'scoped';

/** Gives the arguments of a constructor or a hook. `link` is there when a component asks. */
export type ArgumentResolver = (container: Container, link: ComponentLink) => unknown[];

/** What the compiler adds to a class in place of its decorators and parameter types. */
export interface InjectionMetadata {
  $lifetime?: Lifetime;
  $arguments?: ArgumentResolver;
  $initArguments?: ArgumentResolver;
  $injectFields?: (instance: object, container: Container, link: ComponentLink) => void;
}

/**
 * Makes and holds services. The server has one container for each request. The browser has one for
 * the application, which holds the singletons, and a child of it for each page.
 */
export class Container {
  /** @internal Decoded route parameters and route defaults, which are injected by name. */
  params: Record<string, unknown> = {};

  /** @internal Set where `HttpClient` is in use. Components wait for the calls that it tracks. */
  calls: CallTracker | undefined;

  readonly #provided = new Map<Token, unknown>();
  readonly #made = new Map<Token, unknown>();
  readonly #parent: Container | undefined;

  /** @internal */
  constructor(parent?: Container) {
    this.#parent = parent;
    this.calls = parent?.calls;
  }

  /** @internal Supplies a ready value, which this container and its children give from then on. */
  set<T>(token: Token<T>, value: T): this {
    this.#provided.set(token, value);
    return this;
  }

  /** @internal `implementation` is the class to make when `token` is abstract. */
  get<T>(token: Token<T>, implementation: Token<T> = token, lifetime?: Lifetime): T {
    const provided = this.#findProvided(token);
    if (provided !== undefined) return provided as T;

    lifetime ??= (implementation as InjectionMetadata).$lifetime;
    if (!lifetime) return this.create(implementation);

    const home = (lifetime === 'singleton' && this.#parent) || this;
    if (!home.#made.has(implementation)) {
      home.#made.set(implementation, home.create(implementation));
    }
    return home.#made.get(implementation) as T;
  }

  /** @internal Makes a new instance, whatever the lifetime of its class. */
  create<T>(type: Token<T>, link?: ComponentLink): T {
    const metadata = type as InjectionMetadata;
    const args = metadata.$arguments?.(this, link!) ?? [];
    const instance = new (type as new (...args: unknown[]) => T)(...args);
    metadata.$injectFields?.(instance as object, this, link!);
    return instance;
  }

  /** @internal Calls `dispose()` on the services that were made here, the newest first. */
  dispose(report: (error: unknown) => void): void {
    for (const service of [...this.#made.values()].reverse()) {
      try {
        Promise.resolve((service as { dispose?(): unknown }).dispose?.()).catch(report);
      } catch (error) {
        report(error);
      }
    }
    this.#made.clear();
  }

  #findProvided(token: Token): unknown {
    return this.#provided.get(token) ?? (this.#parent && this.#parent.#findProvided(token));
  }
}
