import {
  Container as BaseContainer,
  type Lifetime,
  type Token,
} from '../../../../core/src/injection/container.js';
import {
  checkBinding,
  checkShareable,
  isClass,
  type Binding,
  type Factory,
  type Injector,
} from './bindings.js';
import { disposeAll } from './disposal.js';
import { asCurrentScope } from './proxy.js';
import { Resolver } from './resolver.js';

/**
 * Makes and holds the server's services. A bootloader gets the process's container. Middleware and
 * controllers get their request's, which is a scope inside it.
 */
export class Container extends BaseContainer {
  /** @internal */
  isDisposed: boolean = false;

  readonly #parent: Container | undefined;
  readonly #resolver: Resolver;
  #isSealed = false;

  /** @internal */
  constructor(parent?: Container, sharesInstances: boolean = false) {
    super();
    this.#parent = parent;
    this.#resolver = new Resolver(this, parent && parent.#resolver, sharesInstances);
    if (parent) this.params = parent.params;
  }

  /** Says how to make `token`. It is made as often as its decorator, or the class's, says. */
  bind<T>(token: Token<T>, classOrFactory: Token<T> | Factory<T>): this {
    return this.#bind('bind', token, { target: classOrFactory });
  }

  /** Says how to make the one `token` of the process, such as a database pool. */
  bindProcess<T>(token: Token<T>, classOrFactory: Token<T> | Factory<T> = token): this {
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
    (this.#resolver.registry.injectors ??= new Map()).set(base, injector as Injector<unknown>);
    return this;
  }

  /** Supplies a ready value, which this container and the scopes in it give from then on. */
  override set<T>(token: Token<T>, value: T): this {
    this.#checkOpen('set', token);
    if (!this.#parent) return this.bindProcess(token, () => value);
    (this.#resolver.registry.values ??= new Map()).set(token, value);
    return this;
  }

  /** Whether `token` has a value, a binding or an injector here. */
  has(token: Token): boolean {
    return this.#resolver.registry.has(token);
  }

  /** @internal The class that is bound to `token` in this very container, if one is. */
  boundClassOf(token: Token): Token | undefined {
    const target = this.#resolver.registry.bindings?.get(token)?.target;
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
    return this.#resolver.get(token, made, lifetime, parameter);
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
    throw this.#resolver.chain.error(problem, ...end);
  }

  /** @internal Names the caller of `work` in the chain that an error shows. */
  onBehalfOf<T>(name: string, work: () => T): T {
    return this.#resolver.chain.through({ name }, work);
  }

  /** @internal From here on, the process's container takes nothing that a request could leave. */
  seal(): void {
    this.#isSealed = true;
  }

  /** @internal Whether anything has been set, bound or kept here. */
  get isUsed(): boolean {
    const { values, bindings } = this.#resolver.registry;
    return Boolean(values ?? bindings ?? this.#resolver.hasMadeAny);
  }

  /** @internal Takes an error that has nobody to be thrown at. */
  report(error: unknown): void {
    this.#parent!.report(error);
  }

  /** @internal Calls `dispose()` on the services that were made here, the newest first. */
  override dispose(report: (error: unknown) => void): Promise<void> | undefined {
    this.isDisposed = true;
    return disposeAll(this.#resolver.release(), report);
  }

  /** @internal What this scope, or one around it, has by its nature. */
  findBuiltIn<T>(token: Token<T>): T | undefined {
    return (this.builtIn(token) as T | undefined) ?? this.#parent?.findBuiltIn(token);
  }

  /** @internal A service that this scope has by its nature, such as its request. */
  builtIn(_token: Token): unknown {
    return undefined;
  }

  get #root(): Container {
    return this.#parent ? this.#parent.#root : this;
  }

  #bind(method: string, token: Token, binding: Binding): this {
    checkBinding(method, token, binding.target);
    if (binding.lifetime === 'process') checkShareable(token, binding.target);
    this.#checkOpen(method, token);
    if (!this.#parent && this.#resolver.holds(token)) {
      throw new Error(
        `${method}(${token.name}) comes too late: the earlier one is already in use. ` +
          'Bind it in the init of a bootloader that is loaded sooner.',
      );
    }
    (this.#resolver.registry.bindings ??= new Map()).set(token, binding);
    return this;
  }

  #checkOpen(method: string, token: Token): void {
    if (!this.#isSealed) return;
    throw new Error(
      `${method}(${token.name}) would change the process's container after boot, for all visitors. ` +
        "Do it in a bootloader, or use the request's container.",
    );
  }
}
