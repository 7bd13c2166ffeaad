import type { HeaderInput } from '../../../core/src/http/headers.js';
import type { Bridge } from '../bridge/bridge.js';

/** A request's body, and the type to read it as. */
export interface IncomingBody {
  bytes: Uint8Array;
  type: string;
}

/** What a render can ask of its host. */
export interface HostLink {
  readonly bridge?: Bridge;
  /** Calls `listener` if the visitor leaves before the response is sent. */
  onDisconnect?(listener: () => void): void;
  /** A header that the host's middleware has already put on the response. */
  responseHeader?(name: string): number | string | readonly string[] | undefined;
}

/** A request as a host's adapter presents it. */
export interface Incoming extends HostLink {
  readonly method: string;
  /** The path and query as they arrived. */
  readonly target: string;
  readonly headers: HeaderInput;
  /** These three follow the host's own rules on which proxies to trust. */
  readonly protocol: string;
  readonly host: string;
  readonly address: string | undefined;
  /** Rejects with a 413 past `limit`. */
  readBody(limit: number): Promise<IncomingBody>;
}

/** `undefined` if the request is malformed. */
export function urlOf({ protocol, host, target }: Incoming): URL | undefined {
  // Resolving dot segments or backslashes would lead past a host's or proxy's rule for a prefix.
  // No browser sends them.
  if (/^[^?]*\/(?:\.|%2e){1,2}(?:[/?#]|$)/i.test(target) || /[/\\?#@\s]/.test(host)) return;
  const path = target.replace(/^https?:\/\/[^/?]*\/?/i, '/').replaceAll('\\', '%5C');
  if (path[0] !== '/') return;
  try {
    // Joined, not resolved: as a request's target, `//a/b` is a path.
    return new URL(`${protocol === 'https' ? 'https' : 'http'}://${host || 'localhost'}${path}`);
  } catch {
    return;
  }
}
