import {
  Container as BaseContainer,
  type Lifetime,
  type Token,
} from '../../../../core/src/injection/container.js';
import {
  belongsToVisitor,
  checkBinding,
  isClass,
  ofNearestBase,
  unbound,
  type Binding,
  type Factory,
  type Injector,
  type ServerMetadata,
} from './bindings.js';
import { Chain } from './chain.js';
import { disposeAll } from './disposal.js';
import { notCompiled } from './methods.js';
import { asCurrentScope } from './proxy.js';

/**
 * Makes and holds the server's services. A bootloader gets the process's container. Middleware and
 * controllers get their request's, which is a scope inside it.
 */
export class Container extends BaseContainer {
  /** @internal */
  isDisposed: boolean = false;

  readonly #parent: Container | undefined;
  readonly #root: Container;
  readonly #chain: Chain;
  /** A render shares these with its request. */
  readonly #instances: Map<Token, unknown>;
  /** The keys of the instances that were made here, oldest first. */
  readonly #made: Token[] = [];
  #values: Map<Token, unknown> | undefined;
  #bindings: Map<Token, Binding> | undefined;
  #injectors: Map<Token, Injector<unknown>> | undefined;
  #isSealed = false;
  /** In the process's container: the scope for which a process-wide service is being made. */
  #asker: Container | undefined;

  /** @internal */
  constructor(parent?: Container, sharesInstances: boolean = false) {
    super();
    this.#parent = parent;
    this.#root = parent ? parent.#root : this;
    this.#chain = parent ? parent.#chain : new Chain();
    this.#instances = sharesInstances ? parent!.#instances : new Map();
    if (parent) this.params = parent.params;
  }

  /** Says how to make `token`. It is made as often as its decorator, or the class's, says. */
  bind<T>(token: Token<T>, classOrFactory: Token<T> | Factory<T>): this {
    return this.#bind('bind', token, { target: classOrFactory });
  }

  /** Says how to make the one `token` of the process, such as a database pool. */
  bindProcess<T>(token: Token<T>, classOrFactory: Token<T> | Factory<T> = token): this {
    checkBinding('bindProcess', token, classOrFactory);
    const personal = [token, classOrFactory].find(belongsToVisitor);
    if (personal) {
      throw new TypeError(
        `bindProcess would share ${personal.name} among all visitors, but a @Singleton, a @Scoped ` +
          'class or a store belongs to one. Remove its decorator, or use bind.',
      );
    }
    this.#root.#bind('bindProcess', token, { target: classOrFactory, lifetime: 'process' });
    return this;
  }

  /** @internal Says how to make the one `token` of each request. It outlives a failed render. */
  bindRequest<T>(token: Token<T>, factory: Factory<T>): this {
    return this.#bind('bindRequest', token, { target: factory, lifetime: 'request' });
  }

  /** Says how to make `base` and every subclass of it that has no binding of its own. */
  bindInjector<T>(base: Token<T>, injector: Injector<T>): this {
    checkBinding('bindInjector', base, injector);
    this.#checkOpen('bindInjector', base);
    (this.#injectors ??= new Map()).set(base, injector as Injector<unknown>);
    return this;
  }

  /** Supplies a ready value, which this container and the scopes in it give from then on. */
  override set<T>(token: Token<T>, value: T): this {
    this.#checkOpen('set', token);
    if (!this.#parent) return this.bindProcess(token, () => value);
    (this.#values ??= new Map()).set(token, value);
    return this;
  }

  /** Whether `token` has a value, a binding or an injector here. */
  has(token: Token): boolean {
    const isHere = this.#values?.has(token) || this.#bindings?.has(token);
    return Boolean(isHere || this.#injectorOf(token) || this.#parent?.has(token));
  }

  /** @internal The class that is bound to `token` in this very container, if one is. */
  boundClassOf(token: Token): Token | undefined {
    const target = this.#bindings?.get(token)?.target;
    return isClass(target) ? target : undefined;
  }

  /** The service of this class. */
  override get<T>(token: Token<T>): T;
  /** @internal */
  override get<T>(token: Token<T>, made?: Token<T>, lifetime?: Lifetime, parameter?: string): T;
  override get(
    token: Token,
    made: Token = token,
    lifetime?: Lifetime,
    parameter?: string,
  ): unknown {
    if (token === Container) return this;
    if (typeof token !== 'function') {
      this.refuse(`${parameter ? `The type of "${parameter}"` : 'A token'} must be a class.`);
    }
    if (this.#asker && this.#asker.#isSetInScope(token)) throw this.#outlives(token);
    return this.#lookUp(this, token, made, lifetime, parameter);
  }

  /** Runs `work` in a new scope that has these values, and disposes of its services afterwards. */
  async runScope<T>(
    bindings: Iterable<readonly [Token, unknown]>,
    work: (container: Container) => T | Promise<T>,
  ): Promise<T> {
    const scope = new Container(this);
    for (const [token, value] of bindings) scope.set(token, value);
    try {
      return await asCurrentScope({ container: scope }, () => work(scope));
    } finally {
      await scope.dispose((error) => this.report(error));
    }
  }

  /** @internal Throws, with the chain of the services that are being made. */
  refuse(problem: string, ...end: Token[]): never {
    throw this.#chain.error(problem, ...end);
  }

  /** @internal Names the caller of `work` in the chain that an error shows. */
  onBehalfOf<T>(name: string, work: () => T): T {
    return this.#chain.through({ name }, work);
  }

  /** @internal From here on, the process's container takes nothing that a request could leave. */
  seal(): void {
    this.#isSealed = true;
  }

  /** @internal Whether anything has been set, bound or kept here. */
  get isUsed(): boolean {
    return Boolean(this.#values ?? this.#bindings ?? this.#made.length);
  }

  /** @internal Takes an error that has nobody to be thrown at. */
  report(error: unknown): void {
    this.#parent!.report(error);
  }

  /** @internal Calls `dispose()` on the services that were made here, the newest first. */
  override dispose(report: (error: unknown) => void): Promise<void> | undefined {
    const services = this.#made.splice(0).map((key) => {
      const service = this.#instances.get(key);
      this.#instances.delete(key);
      return service;
    });
    this.isDisposed = true;
    return disposeAll(services.reverse(), report);
  }

  /** @internal What this scope, or one around it, has by its nature. */
  findBuiltIn<T>(token: Token<T>): T | undefined {
    return (this.builtIn(token) as T | undefined) ?? this.#parent?.findBuiltIn(token);
  }

  /** @internal A service that this scope has by its nature, such as its request. */
  protected builtIn(_token: Token): unknown {
    return undefined;
  }

  /** Looks here and then outwards, for what `asker` wants. */
  #lookUp(
    asker: Container,
    token: Token,
    made: Token,
    lifetime?: Lifetime,
    name?: string,
  ): unknown {
    if (this.#values?.has(token)) return this.#values.get(token);
    const builtIn = this.builtIn(token);
    if (builtIn !== undefined) return builtIn;
    const binding = this.#bindings?.get(token);
    if (binding) return asker.#resolve(token, binding, lifetime);
    if (this.#parent) return this.#parent.#lookUp(asker, token, made, lifetime, name);

    const injector = asker.#injectorOf(token);
    if (injector) return this.#chain.through(token, () => injector(token, name));
    if (made !== token) return asker.get(made, made, lifetime, name);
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

  #homeOf(lifetime: Lifetime | 'request'): Container {
    const parent = this.#parent!;
    if (lifetime === 'scoped' || parent === this.#root) return this;
    // A singleton that a render makes must get the render's HttpClient, whose answers are embedded.
    const isRender = this.#instances === parent.#instances;
    return lifetime === 'singleton' && isRender ? this : parent.#homeOf(lifetime);
  }

  #make(token: Token, target: Binding['target']): unknown {
    return this.#chain.through(token, () => {
      if (target === token) return this.#construct(token);
      return isClass(target) ? this.get(target) : target(this);
    });
  }

  #construct(type: Token & ServerMetadata): unknown {
    if (Object.hasOwn(type, '$abstract')) this.refuse(unbound(type));
    if (type.length > 0 && !type.$arguments) this.refuse(notCompiled(type.name));
    return this.create(type);
  }

  #bind(method: string, token: Token, binding: Binding): this {
    checkBinding(method, token, binding.target);
    this.#checkOpen(method, token);
    if (!this.#parent && this.#instances.has(token)) {
      throw new Error(
        `${method}(${token.name}) comes too late: the earlier one is already in use. ` +
          'Bind it in the init of a bootloader that is loaded sooner.',
      );
    }
    (this.#bindings ??= new Map()).set(token, binding);
    return this;
  }

  #checkOpen(method: string, token: Token): void {
    if (!this.#isSealed) return;
    throw new Error(
      `${method}(${token.name}) would change the process's container after boot, for all visitors. ` +
        "Do it in a bootloader, or use the request's container.",
    );
  }

  #injectorOf(token: Token): Injector<unknown> | undefined {
    const own = this.#injectors && ofNearestBase(this.#injectors, token);
    return own ?? (this.#parent && this.#parent.#injectorOf(token));
  }

  #isSetInScope(token: Token): boolean {
    if (!this.#parent) return false;
    return Boolean(this.#values?.has(token)) || this.#parent.#isSetInScope(token);
  }

  #outlives(token: Token): Error {
    const problem = this.#chain.isEmpty
      ? `${token.name} belongs to one request, so the process's container has none. Use runScope.`
      : `${token.name} belongs to one request, so something process-wide cannot hold it. ` +
        'Take it through @Proxy, which looks it up at each use.';
    return this.#chain.error(problem, token);
  }
}
