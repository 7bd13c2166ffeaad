import type { RequestContext } from '../http/request-context.js';
import { Events } from '../kernel/events.js';
import { settingsOf } from './accept-tokens.js';
import { AuthContext } from './auth-context.js';
import { Authenticated, Logout } from './events.js';
import { instanceOf, type AuthRegistry, type Scheme } from './registry.js';
import { checkSettings } from './token-settings.js';
import { AuthToken, isWellFormed, type TokenPayload } from './tokens/auth-token.js';
import { issueToken, toStorable } from './tokens/issue.js';
import type { TokenStorage } from './tokens/token-storage.js';
import { HeaderTransport } from './transports/header-transport.js';

interface Identity {
  actor: object | null;
  token: AuthToken | null;
}

const NOBODY: Identity = { actor: null, token: null };

/** The `AuthContext` of one request. */
export class RequestAuth extends AuthContext {
  /** What transports have asked to put on the response, besides cookies. */
  readonly headers: Map<string, string> = new Map();

  readonly #context: RequestContext;
  readonly #registry: AuthRegistry;
  readonly #scheme: Scheme;
  /** The tokens that the client holds, as far as is known. */
  #ids: string[];
  /** Missing while the token is not looked up, and if that failed. */
  #identity: Identity | undefined;
  #failure: unknown;

  constructor(context: RequestContext, registry: AuthRegistry) {
    super();
    this.#context = context;
    this.#registry = registry;
    this.#scheme = registry.schemeOf(settingsOf(context.route));
    const presented = this.#scheme.transports.map((transport) => transport.read(context.request));
    this.#ids = [...new Set(presented.filter(isWellFormed))];
  }

  get actor(): object | null {
    return this.#read().actor;
  }

  get token(): AuthToken | null {
    return this.#read().token;
  }

  get acceptsBearer(): boolean {
    return this.#scheme.transports.some((transport) => transport instanceof HeaderTransport);
  }

  /** Never rejects: a failure is kept for whoever needs the answer. */
  async load(): Promise<void> {
    try {
      this.#identity = await this.#identify();
    } catch (error) {
      this.#failure = error;
    }
  }

  async start(given: TokenPayload, options: { ttl?: number } = {}): Promise<AuthToken> {
    const { ttl = this.#scheme.ttl } = checkSettings({ ttl: options.ttl }, 'AuthContext.start');
    const payload = toStorable(given);
    const actor = await this.#registry.actorOf(payload, this.#context.container);
    if (!actor) throw new Error('AuthContext.start: no actor provider knows this payload.');

    const previous = this.#identity?.actor ?? null;
    const token = await issueToken(this.#storage, payload, ttl);
    await this.#become({ actor, token });
    await this.#context.container.get(Events).dispatch(new Authenticated(actor, token, previous));
    return token;
  }

  async close(): Promise<void> {
    const actor = this.#identity?.actor ?? null;
    await this.#become(NOBODY);
    await this.#context.container.get(Events).dispatch(new Logout(actor));
  }

  get #storage(): TokenStorage {
    return instanceOf(this.#scheme.storage, this.#context.container);
  }

  #read(): Identity {
    if (this.#identity?.token) this.#context.isPersonal = true;
    if (this.#identity) return this.#identity;
    throw this.#failure ?? new Error(TOO_EARLY);
  }

  async #identify(): Promise<Identity> {
    for (const id of this.#ids) {
      const record = await this.#storage.load(id);
      if (!record || !(record.expiresAt.getTime() > Date.now())) continue;
      const actor = await this.#registry.actorOf(record.payload, this.#context.container);
      return { actor, token: new AuthToken(id, record.payload, record.expiresAt) };
    }
    return NOBODY;
  }

  /** Revokes first, so that a client never believes itself logged out while its token works. */
  async #become(identity: Identity): Promise<void> {
    for (const id of this.#ids) await this.#storage.delete(id);
    const { token } = (this.#identity = identity);
    this.#ids = token ? [token.id] : [];

    const context = this.#context;
    context.isPersonal = true;
    this.headers.set('cache-control', 'no-store');
    for (const transport of this.#scheme.transports) {
      for (const [name, value] of Object.entries(transport.headersFor(token, context.isHttps))) {
        const values = [value].flat();
        if (name.toLowerCase() !== 'set-cookie') this.headers.set(name, values.join(', '));
        else for (const line of values) context.setCookie(line);
      }
    }
  }
}

const TOO_EARLY =
  "AuthContext was read before AuthBootloader's middleware ran. Routing events come before it, " +
  'and so does the middleware of a bootloader that does not name AuthBootloader as a dependency.';
