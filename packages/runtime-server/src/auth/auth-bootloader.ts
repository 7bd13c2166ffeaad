import type { Token } from '../../../core/src/injection/container.js';
import { Bootloader } from '../kernel/boot/bootloader.js';
import type { Container } from '../kernel/injection/container.js';
import { Pipeline } from '../kernel/pipeline.js';
import { AppEnvironment } from '../kernel/settings/app-environment.js';
import { Environment } from '../kernel/settings/environment.js';
import { Storage } from '../storage/storage.js';
import type { ActorProvider } from './actor-provider.js';
import { AuthContext } from './auth-context.js';
import { AuthMiddleware } from './auth-middleware.js';
import { AuthRegistry } from './registry.js';
import { readSecret } from './secret.js';
import { checkSettings, type TokenSettings } from './token-settings.js';
import { JwtTokenStorage } from './tokens/jwt-token-storage.js';
import { OpaqueTokenStorage } from './tokens/opaque-token-storage.js';
import type { TokenStorage } from './tokens/token-storage.js';
import type { TokenTransport } from './transports/token-transport.js';

/**
 * Gives each request an `AuthContext`. Name it in a bootloader's `dependencies`, and inject it
 * there to set it up. A class that it is given is made by the request's container.
 */
export class AuthBootloader extends Bootloader {
  /** @internal */
  static readonly $methods = { init: (container: Container): unknown[] => [container] };

  readonly #registry = new AuthRegistry();

  /** @internal */
  init(container: Container): void {
    const middleware = new AuthMiddleware(this.#registry);
    const secret = (): string =>
      readSecret(
        container.get(Environment),
        container.get(AppEnvironment),
        'The jwt token storage',
      );
    container
      .set(AuthRegistry, this.#registry)
      .bindProcess(OpaqueTokenStorage, () => new OpaqueTokenStorage(container.get(Storage)))
      .bindProcess(JwtTokenStorage, () => new JwtTokenStorage(secret()))
      .bindRequest(AuthContext, (scope) => middleware.authOf(scope));
    container.get(Pipeline).use(middleware);
  }

  /** Providers are asked in the order of these calls, until one gives an actor. */
  addActorProvider(provider: ActorProvider | Token<ActorProvider>): this {
    this.#check('addActorProvider', provider, 'getActor');
    this.#registry.providers.push(provider);
    return this;
  }

  /** Adds a token storage, or replaces the one of that name. */
  addTokenStorage(name: string, storage: TokenStorage | Token<TokenStorage>): this {
    this.#check('addTokenStorage', storage, 'load');
    this.#registry.storages.set(name, storage);
    return this;
  }

  /** Adds a transport, or replaces the one of that name. */
  addTransport(name: string, transport: TokenTransport): this {
    this.#checkOpen('addTransport');
    if (typeof transport?.read !== 'function') {
      throw new TypeError('addTransport takes a name, then an instance of a TokenTransport.');
    }
    this.#registry.transports.set(name, transport);
    return this;
  }

  /** The settings of the routes for which `acceptTokens` says nothing else. */
  setDefaults(settings: TokenSettings): this {
    this.#checkOpen('setDefaults');
    const registry = this.#registry;
    registry.defaults = { ...registry.defaults, ...checkSettings(settings, 'setDefaults') };
    return this;
  }

  #check(user: string, service: unknown, method: string): void {
    this.#checkOpen(user);
    const instance: unknown = typeof service === 'function' ? service.prototype : service;
    if (typeof (instance as Record<string, unknown> | undefined)?.[method] === 'function') return;
    throw new TypeError(`${user} takes a class or an object with a ${method} method.`);
  }

  #checkOpen(user: string): void {
    if (this.#registry.isSealed) throw new Error(`${user} comes too late. Use a bootloader.`);
  }
}
