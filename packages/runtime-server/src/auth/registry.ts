import type { Token } from '../../../core/src/injection/container.js';
import type { Container } from '../kernel/injection/container.js';
import { ConfigurationError } from '../kernel/settings/configuration-error.js';
import type { ActorProvider } from './actor-provider.js';
import { DEFAULT_SETTINGS, type TokenSettings } from './token-settings.js';
import type { TokenPayload } from './tokens/auth-token.js';
import { JwtTokenStorage } from './tokens/jwt-token-storage.js';
import { OpaqueTokenStorage } from './tokens/opaque-token-storage.js';
import type { TokenStorage } from './tokens/token-storage.js';
import { CookieTransport } from './transports/cookie-transport.js';
import { HeaderTransport } from './transports/header-transport.js';
import type { TokenTransport } from './transports/token-transport.js';

/** An instance, or a class for the request's container to make. */
export type Service<T> = T | Token<T>;

/** Token settings with their names looked up. */
export interface Scheme {
  storage: Service<TokenStorage>;
  transports: TokenTransport[];
  ttl: number;
}

/** What the bootloaders have set up. It is fixed after boot. */
export class AuthRegistry {
  readonly providers: Service<ActorProvider>[] = [];
  readonly storages = new Map<string, Service<TokenStorage>>([
    ['opaque', OpaqueTokenStorage],
    ['jwt', JwtTokenStorage],
  ]);
  readonly transports = new Map<string, TokenTransport>([
    ['cookie', new CookieTransport()],
    ['header', new HeaderTransport()],
  ]);
  defaults: Required<TokenSettings> = DEFAULT_SETTINGS;
  isSealed: boolean = false;

  schemeOf(settings: TokenSettings): Scheme {
    const { storage, transports, ttl } = { ...this.defaults, ...settings };
    return {
      storage: named(this.storages, storage, 'token storage'),
      transports: transports.map((name) => named(this.transports, name, 'token transport')),
      ttl,
    };
  }

  /** Throws now what the first request with these settings would. */
  check(settings: TokenSettings, container: Container): void {
    if (this.schemeOf(settings).storage === JwtTokenStorage) container.get(JwtTokenStorage);
  }

  async actorOf(payload: TokenPayload, container: Container): Promise<object | null> {
    for (const provider of this.providers) {
      const actor = await instanceOf(provider, container).getActor(payload);
      if (actor) return actor;
    }
    return null;
  }
}

export function instanceOf<T extends object>(service: Service<T>, container: Container): T {
  return typeof service === 'function' ? container.get(service as Token<T>) : service;
}

function named<T>(all: Map<string, T>, name: string, kind: string): T {
  if (all.has(name)) return all.get(name)!;
  const known = [...all.keys()].join(', ');
  throw new ConfigurationError(`There is no ${kind} "${name}". Choose from ${known}, or add it.`);
}
