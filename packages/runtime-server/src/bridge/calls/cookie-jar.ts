import { parseSetCookie } from 'cookie';

interface Cookie {
  name: string;
  /** `undefined` once it has been removed. */
  value: string | undefined;
  path: string;
}

/** The visitor's cookies, as their browser would hold them after the calls made so far. */
export class CookieJar {
  /** The `Set-Cookie` lines for the page's response. */
  readonly relayed: string[] = [];

  readonly #sent: string | undefined;
  readonly #hostname: string;
  #changed: Cookie[] = [];

  /** `pending` are the lines that the host has already put on the page's response. */
  constructor(sent: string | undefined, hostname: string, pending: readonly string[]) {
    this.#sent = sent;
    this.#hostname = hostname;
    for (const line of pending) this.#store(line, '/');
  }

  /** The `Cookie` header for a call to `path`. */
  headerFor(path: string): string | undefined {
    if (this.#changed.length === 0) return this.#sent;
    const changed = this.#changed
      .filter((cookie) => pathMatches(cookie.path, path))
      .sort((a, b) => b.path.length - a.path.length);
    const untouched = (this.#sent?.split(/;\s*/) ?? []).filter(
      (pair) => !changed.some(({ name }) => pair.startsWith(`${name}=`)),
    );
    const fresh = changed.flatMap(({ name, value }) =>
      value === undefined ? [] : `${name}=${value}`,
    );
    return [...fresh, ...untouched].join('; ') || undefined;
  }

  /** Takes a `Set-Cookie` line of the answer to a call to `callPath`. */
  receive(line: string, callPath: string): void {
    const folder = callPath.slice(0, callPath.lastIndexOf('/')).replaceAll(';', '%3B') || '/';
    const hasPath = this.#store(line, folder);
    // Left without a path, the cookie would take the page's folder in place of the call's.
    this.relayed.push(hasPath ? line : `${line}; Path=${folder}`);
  }

  /** Tells whether the line names its own path. */
  #store(line: string, defaultPath: string): boolean {
    const cookie = parseSetCookie(line, { decode: (text) => text });
    const { name, maxAge, expires, domain } = cookie;
    const hasPath = cookie.path?.startsWith('/') ?? false;
    const path = hasPath ? cookie.path! : defaultPath;
    const isOurs =
      !domain || `.${this.#hostname}`.endsWith(domain.toLowerCase().replace(/^\.?/, '.'));
    if (isOurs) {
      const isExpired = maxAge === undefined ? !!expires && expires <= new Date() : maxAge <= 0;
      this.#changed = this.#changed.filter((old) => old.name !== name || old.path !== path);
      this.#changed.push({ name, path, value: isExpired ? undefined : cookie.value });
    }
    return hasPath;
  }
}

function pathMatches(cookiePath: string, path: string): boolean {
  return path === cookiePath || path.startsWith(cookiePath.replace(/\/?$/, '/'));
}
