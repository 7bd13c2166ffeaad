import type { Answer } from '../../../../core/src/http/answer.js';
import type { EncodedBody } from '../../../../core/src/http/body.js';
import { isSafeMethod, type HeaderMap } from '../../../../core/src/http/headers.js';
import { HttpRequest } from '../../../../core/src/http/http-request.js';
import { OWN_ORIGIN } from '../../../../core/src/http/transfer.js';
import type { EncodedRequest } from '../../../../core/src/http/transport.js';
import { TEXT_TYPE } from '../../http/outgoing.js';
import type { RequestContext } from '../../http/request-context.js';
import { bridgedHeaders, depthOf } from './call-headers.js';
import { callExternal, isCredential } from './external-call.js';
import { readAnswer } from './read-answer.js';

const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** One request of a call, which makes another for each redirect. */
interface Hop {
  method: string;
  headers: HeaderMap;
  body: Uint8Array | undefined;
}

/** Makes a same-origin call as the browser would: with its cookies, and following redirects. */
export async function callBridged(
  context: RequestContext,
  firstUrl: URL,
  call: EncodedRequest,
  signal: AbortSignal,
): Promise<Answer> {
  const { site, request: page, jar } = context;
  const { limits } = site;
  const bridge = site.options.bridge ?? context.host.bridge ?? site.ownBridge;
  if (depthOf(page) > limits.nesting) {
    throw new RangeError(
      `It is made inside more than ${limits.nesting} other calls (limits.nesting). ` +
        'Does a guard or a @StartUp service call a guarded route?',
    );
  }
  context.exposeCredentials();

  let url = firstUrl;
  let hop: Hop = call.body === undefined ? (call as Hop) : await withBytes(call, call.body);
  for (let redirects = 0; ; redirects++) {
    signal.throwIfAborted();
    // A relative call from the page `//a/` has such a path, and a bridge could take `a` for a host.
    if (url.pathname.startsWith('//')) {
      return { status: 404, headers: { 'content-type': TEXT_TYPE }, content: 'Not Found' };
    }
    const { method, body } = hop;
    const headers = bridgedHeaders(context, hop, url.pathname);
    if (body) headers['content-length'] = String(body.length);
    const init = { headers, body, signal, origin: page.origin, address: page.address };
    const sent = new HttpRequest(method, url.pathname + url.search, init);
    const response = await bridge.request(sent, page);
    const answer = await readAnswer(response, sent, limits.answer);
    for (const line of response.setCookies) jar.receive(line, url.pathname);
    if (!isSafeMethod(method) || response.setCookies.length > 0) await context.stores?.refresh();

    const { location } = answer.headers;
    if (!REDIRECTS.has(answer.status) || location === undefined) return answer;
    if (redirects >= limits.redirects) {
      throw new RangeError(`It was redirected more than ${redirects} times (limits.redirects).`);
    }
    url = new URL(location, url);
    hop = afterRedirect(hop, answer.status);
    if (!isOwn(url, context)) return leaveOrigin(url, hop, signal, limits.answer);
  }
}

async function withBytes({ method, headers }: HttpRequest, body: EncodedBody): Promise<Hop> {
  if (typeof body === 'string') {
    const typed = { 'content-type': 'text/plain;charset=UTF-8', ...headers };
    return { method, headers: typed, body: Buffer.from(body) };
  }
  // `Response` encodes a form, and picks the type, as `fetch` does.
  const encoded = new Response(body as BodyInit);
  const typed = { ...Object.fromEntries(encoded.headers), ...headers };
  return { method, headers: typed, body: new Uint8Array(await encoded.arrayBuffer()) };
}

function afterRedirect(hop: Hop, status: number): Hop {
  const becomesGet = status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST';
  if (!becomesGet) return hop;
  const headers = without(hop.headers, (name) => name.startsWith('content-'));
  return { method: 'GET', headers, body: undefined };
}

/** An API may build its `Location` from the request's host. Following that would let it steer. */
function isOwn(url: URL, { site, request, url: pageUrl }: RequestContext): boolean {
  if (url.origin === OWN_ORIGIN || url.origin === site.origin) return true;
  const { host = '', 'x-forwarded-host': forwarded = '' } = request.headers;
  return [pageUrl.host, host, ...forwarded.split(',')].some((name) => {
    const origin = `${url.protocol}//${name.trim()}`;
    return URL.canParse(origin) && new URL(origin).host === url.host;
  });
}

function leaveOrigin(url: URL, hop: Hop, signal: AbortSignal, limit: number): Promise<Answer> {
  if (!/^https?:$/.test(url.protocol)) throw new TypeError('It was redirected away from HTTP.');
  const init = { headers: without(hop.headers, isCredential), body: hop.body };
  const call = new HttpRequest(hop.method, url.href, init) as EncodedRequest;
  return callExternal(url, call, signal, limit);
}

function without(headers: HeaderMap, isDropped: (name: string) => boolean): HeaderMap {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !isDropped(name)));
}
