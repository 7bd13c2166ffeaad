import { createHash, randomBytes } from 'node:crypto';
import { parseCookie, stringifySetCookie } from 'cookie';
import type { RequestContext } from '../../http/request-context.js';

/** Carries the seed of a new visitor's ids from a request to its bridged calls. Reports blank it. */
export const SEED_HEADER = 'x-viewi-visitor-secret';

const ID = /^[\w-]{43}$/;

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url');
}

/** The cookies of a visitor and of their browser's session, with what this request has set. */
export class VisitorCookies {
  readonly #context: RequestContext;
  readonly #name: string;
  #seed: string | undefined;
  #sessionSeed: string | undefined;

  constructor(context: RequestContext, name: string) {
    this.#context = context;
    this.#name = name;
    this.#seed = context.request.headers[SEED_HEADER];
  }

  get id(): string | undefined {
    return this.#readId(this.#name);
  }

  get session(): string | undefined {
    return this.#readId(`${this.#name}-session`);
  }

  get isMalformed(): boolean {
    return !this.id && Boolean(this.#read(this.#name));
  }

  /**
   * A request and its bridged calls may each make the first write, side by side, and must then
   * agree on the visitor. Ids are hashes of it, so a forged header cannot choose one.
   */
  get seed(): string {
    return (this.#seed ??= randomBytes(32).toString('base64url'));
  }

  get newId(): string {
    return digest(`visitor ${this.seed}`);
  }

  get newSession(): string {
    return digest(`session ${this.#sessionSeed ?? this.seed}`);
  }

  /** A call's repeat must begin the same session as its first run, or lose what that wrote in it. */
  tieSessionTo(call: string): void {
    const { id } = this;
    this.#sessionSeed = id && `${id} ${call}`;
  }

  /** Without a `lifetime`, in milliseconds, it ends with the browser's session. */
  setId(id: string, lifetime: number | undefined): void {
    this.#write(this.#name, id, lifetime);
  }

  openSession(): void {
    if (!this.session) this.#write(`${this.#name}-session`, this.newSession, undefined);
  }

  clear(): void {
    this.#seed = this.#sessionSeed = undefined;
    if (this.#read(this.#name)) this.#write(this.#name, '', 0);
  }

  #readId(name: string): string | undefined {
    const value = this.#read(name);
    return value && ID.test(value) ? value : undefined;
  }

  #read(name: string): string | undefined {
    const { jar, site } = this.#context;
    return parseCookie(jar.headerFor(`${site.built.basePath}/`) ?? '')[name];
  }

  #write(name: string, value: string, lifetime: number | undefined): void {
    const { site, isHttps } = this.#context;
    const isHostOnly = /^__Host-/i.test(name);
    this.#context.setCookie(
      stringifySetCookie({
        name,
        value,
        maxAge: lifetime === undefined ? undefined : Math.ceil(lifetime / 1000),
        path: (!isHostOnly && site.built.basePath) || '/',
        httpOnly: true,
        sameSite: 'lax',
        secure: name.startsWith('__') || isHttps,
      }),
    );
  }
}
