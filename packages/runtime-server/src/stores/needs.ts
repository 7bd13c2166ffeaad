import { Container as BaseContainer, type Token } from '../../../core/src/injection/container.js';
import { isClass, type ServerMetadata } from '../kernel/injection/bindings.js';
import type { Container } from '../kernel/injection/container.js';
import type { MethodResolver } from '../kernel/injection/methods.js';
import { finderOf } from '../kernel/injection/proxy.js';

/** What may be injected with something: a class, a method's resolver, or a layer of any form. */
export type Dependent = object;

/**
 * Finds all that a class or a method is injected with, directly or not. Injection is synchronous
 * and reading a store is not, so the stores among them must be known beforehand.
 */
export class Needs {
  readonly #container: Container;
  readonly #stores: readonly Token[];
  readonly #known = new WeakMap<Dependent, ReadonlySet<Token>>();

  constructor(container: Container, stores: readonly Token[]) {
    this.#container = container;
    this.#stores = stores;
  }

  /** With the class itself. A function or an object is given nothing, and so needs nothing. */
  ofClass(type: Dependent): ReadonlySet<Token> {
    return this.#find(type, (recorder) => isClass(type) && recorder.get(type));
  }

  ofMethod(resolver: MethodResolver): ReadonlySet<Token> {
    return this.#find(resolver, (recorder) => recorder.follow(() => resolver(recorder as never)));
  }

  #find(dependent: Dependent, ask: (recorder: Recorder) => unknown): ReadonlySet<Token> {
    if (!this.#known.has(dependent)) {
      const recorder = new Recorder(this.#container, this.#stores);
      ask(recorder);
      this.#known.set(dependent, recorder.asked);
    }
    return this.#known.get(dependent)!;
  }
}

/** Takes the place of a container in compiled resolvers. It notes each token and makes nothing. */
class Recorder extends BaseContainer {
  readonly asked = new Set<Token>();

  constructor(
    private readonly real: Container,
    private readonly stores: readonly Token[],
  ) {
    super();
  }

  override get<T>(token: Token<T>, made: Token<T> = token): T {
    if (typeof token === 'function' && !this.asked.has(token)) {
      this.asked.add(token);
      const type = this.real.boundClassOf(token) ?? made;
      if (type === token) this.create(type);
      else this.get(type);
    }
    return undefined as T;
  }

  override create<T>(type: Token<T> & ServerMetadata): T {
    this.follow(() => type.$arguments?.(this, undefined!) ?? []);
    this.follow(() => {
      const fields = {};
      type.$injectFields?.(fields, this, undefined!);
      return Object.values(fields);
    });
    return undefined as T;
  }

  follow(resolve: () => unknown[]): void {
    try {
      for (const value of resolve()) finderOf(value)?.(this as never);
    } catch {
      // Only a real instance takes a `#field`. What would have been asked next could be any store.
      for (const store of this.stores) this.asked.add(store);
    }
  }

  refuse(): void {}
}
