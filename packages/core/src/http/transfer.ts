import type { PageStores } from '../stores/protocol.js';
import type { EncodedBody } from './body.js';
import { isSafeMethod, type HeaderMap } from './headers.js';
import type { EncodedRequest } from './transport.js';

/** The `id` of the JSON element that holds the `PageState`. */
export const STATE_ELEMENT_ID = 'viewi-state';

/** What the server tells the browser about the page that it rendered. */
export interface PageState {
  /** The component's name. It is the error page's when that was rendered. */
  page: string;
  isError?: true;
  params: Record<string, unknown>;
  config?: Record<string, unknown>;
  calls?: TransferredCall[];
  stores?: PageStores;
}

export interface CallKeys {
  /** A hash of the method, URL and body. */
  key: string;
  /** For an unsafe call, a hash of the method and path, which finds it when the rest differs. */
  target?: string;
}

/** One answer that the server got. */
export interface TransferredCall extends CallKeys {
  /** 0 when no answer came. */
  status: number;
  headers?: HeaderMap;
  /** The parsed JSON, or the text. */
  body?: unknown;
  /** A binary body. */
  base64?: string;
  timedOut?: boolean;
}

/**
 * Stands for the page's own origin. The server cannot trust a request to name that, and both sides
 * must come to the same keys, so neither uses the real one.
 */
export const OWN_ORIGIN = 'http://page.invalid';

/** `pageUrl` is the page's path and query. */
export function resolveCallUrl(url: string, pageUrl: string): URL {
  // With the base's own scheme, the parser would take `http:x` for a relative URL.
  return /^https?:/i.test(url) ? new URL(url) : new URL(url, OWN_ORIGIN + pageUrl);
}

export function keysOf({ method, body }: EncodedRequest, url: URL): CallKeys {
  const target = `${method} ${url.origin}${url.pathname}`;
  const key = hash(`${target}${url.search} ${describeBody(body)}`);
  return isSafeMethod(method) ? { key } : { key, target: hash(target) };
}

/** Binary data counts by its size. Calls that differ only in such bytes are matched in order. */
function describeBody(body: EncodedBody | undefined = ''): string {
  if (typeof body === 'string') return body;
  if (body instanceof Blob) return `${body.size}`;
  if ('byteLength' in body) return `${body.byteLength}`;
  return [...body].map(([name, value]) => `${name}=${describeBody(value)}`).join('&');
}

/** Two 32-bit multiplicative hashes. It only has to tell one page's calls apart. */
export function hash(text: string): string {
  let first = 0x811c9dc5;
  let second = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ code, 0x9e3779b1);
  }
  return (first >>> 0).toString(36) + (second >>> 0).toString(36);
}
