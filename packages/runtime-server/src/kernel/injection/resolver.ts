import type { Lifetime, Token } from '../../../../core/src/injection/container.js';
import { isClass, unbound, type Binding, type ServerMetadata } from './bindings.js';
import { Chain } from './chain.js';
import type { Container } from './container.js';
import { notCompiled } from './methods.js';
import { Registry } from './registry.js';

/** Finds or makes the services of one container, and keeps each in the scope of its lifetime. */
export class Resolver {
  readonly registry: Registry;
  readonly chain: Chain;

  readonly #container: Container;
  readonly #parent: Resolver | undefined;
  readonly #root: Resolver;
  /** A render shares these with its request. */
  readonly #instances: Map<Token, unknown>;
  /** The keys of the instances that were made here, oldest first. */
  readonly #made: Token[] = [];
  /** In the process's resolver: the scope for which a process-wide service is being made. */
  #asker: Resolver | undefined;

  constructor(container: Container, parent: Resolver | undefined, sharesInstances: boolean) {
    this.#container = container;
    this.#parent = parent;
    this.#root = parent ? parent.#root : this;
    this.#instances = sharesInstances ? parent!.#instances : new Map();
    this.registry = new Registry(parent?.registry);
    this.chain = parent?.chain ?? new Chain();
  }

  get hasMadeAny(): boolean {
    return this.#made.length > 0;
  }

  holds(token: Token): boolean {
    return this.#instances.has(token);
  }

  get(token: Token, made: Token, lifetime?: Lifetime, parameter?: string): unknown {
    if (this.#asker?.registry.isSetInScope(token)) throw this.#outlives(token);
    return this.#lookUp(this, token, made, lifetime, parameter);
  }

  /** Lets go of the services that were made here, and gives them, the newest first. */
  release(): unknown[] {
    return this.#made
      .splice(0)
      .reverse()
      .map((key) => {
        const service = this.#instances.get(key);
        this.#instances.delete(key);
        return service;
      });
  }

  /** Looks here and then outwards, for what `asker` wants. */
  #lookUp(asker: Resolver, token: Token, made: Token, lifetime?: Lifetime, name?: string): unknown {
    if (this.registry.values?.has(token)) return this.registry.values.get(token);
    const builtIn = this.#container.builtIn(token);
    if (builtIn !== undefined) return builtIn;
    const binding = this.registry.bindings?.get(token);
    if (binding) return asker.#resolve(token, binding, lifetime);
    if (this.#parent) return this.#parent.#lookUp(asker, token, made, lifetime, name);

    const injector = asker.registry.injectorOf(token);
    if (injector) return this.chain.through(token, () => injector(token, name));
    if (made !== token) return asker.#container.get(made, made, lifetime, name);
    return asker.#resolve(token, { target: token }, lifetime);
  }

  #resolve(token: Token, { target, lifetime: bound }: Binding, asked?: Lifetime): unknown {
    const root = this.#root;
    const lifetime = bound ?? asked ?? (token as ServerMetadata).$lifetime;
    if (!lifetime) return this.#make(token, target);
    if (lifetime !== 'process' && this === root) throw this.#outlives(token);

    const home = lifetime === 'process' ? root : this.#homeOf(lifetime);
    if (home.#instances.has(token)) return home.#instances.get(token);
    const outer = root.#asker;
    if (home === root && this !== root) root.#asker = this;
    try {
      const instance = home.#make(token, target);
      home.#instances.set(token, instance);
      home.#made.push(token);
      return instance;
    } finally {
      root.#asker = outer;
    }
  }

  #homeOf(lifetime: Lifetime | 'request'): Resolver {
    const parent = this.#parent!;
    if (lifetime === 'scoped' || parent === this.#root) return this;
    // A singleton that a render makes must get the render's HttpClient, whose answers are embedded.
    const isRender = this.#instances === parent.#instances;
    return lifetime === 'singleton' && isRender ? this : parent.#homeOf(lifetime);
  }

  #make(token: Token, target: Binding['target']): unknown {
    return this.chain.through(token, () => {
      if (target === token) return this.#construct(token);
      if (isClass(target)) return this.#container.get(target);
      const made = target(this.#container);
      if (!(made instanceof Promise)) return made;
      made.catch(() => {});
      throw this.chain.error(
        `The factory of ${token.name} must not be async. Await it in a bootloader's init, and bind the result.`,
      );
    });
  }

  #construct(type: Token & ServerMetadata): unknown {
    if (Object.hasOwn(type, '$abstract')) throw this.chain.error(unbound(type));
    if (type.length > 0 && !type.$arguments) throw this.chain.error(notCompiled(type.name));
    return this.#container.create(type);
  }

  #outlives(token: Token): Error {
    const problem = this.chain.isEmpty
      ? `${token.name} belongs to one request, so the process's container has none. Use runScope.`
      : `${token.name} belongs to one request, so something process-wide cannot hold it. ` +
        'Take it through @Proxy, which looks it up at each use.';
    return this.chain.error(problem, token);
  }
}
