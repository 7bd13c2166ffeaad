import { DEFAULT_ACCEPT } from '../../../../core/src/http/fetch-answer.js';
import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { RequestContext } from '../../http/request-context.js';
import { BRIDGE_HEADER } from '../bridge.js';

/** What the browser, and the proxies on its way, would add to a call of the page's own script. */
const FROM_VISITOR = [
  'authorization',
  'x-auth-token',
  'accept-language',
  'user-agent',
  'forwarded',
  'x-forwarded-for',
  'x-forwarded-host',
  'x-forwarded-port',
  'x-forwarded-proto',
  'x-real-ip',
];

/** What a browser does not let a script set. */
const RESERVED =
  /^(accept-encoding|connection|content-length|cookie|expect|host|keep-alive|origin|referer|te|trailer|transfer-encoding|upgrade|via|proxy-.*|sec-.*)$/;

/** The headers that the host would get if the browser made this call. */
export function bridgedHeaders(
  context: RequestContext,
  { method, headers: own }: Pick<HttpRequest, 'method' | 'headers'>,
  path: string,
): Record<string, string | undefined> {
  const { request: page, site, url } = context;
  const headers: Record<string, string | undefined> = { accept: DEFAULT_ACCEPT };
  for (const name of FROM_VISITOR) if (page.headers[name]) headers[name] = page.headers[name];
  for (const name of site.forwardHeaders) headers[name] = page.headers[name];
  for (const name in own) if (!RESERVED.test(name)) headers[name] = own[name];

  headers.host = page.headers.host ?? url.host;
  headers.cookie = context.jar.headerFor(path);
  headers.referer = page.origin + page.url;
  if (method !== 'GET' && method !== 'HEAD') headers.origin = page.origin;
  headers['sec-fetch-site'] = 'same-origin';
  headers['accept-encoding'] = 'identity';
  headers[BRIDGE_HEADER] = String(depthOf(page) + 1);
  return Object.assign(headers, context.stores?.bridgedHeaders());
}

/** How many bridged calls led to `request`. A visitor who forges the header can only raise it. */
export function depthOf({ headers }: HttpRequest): number {
  return Math.max(0, parseInt(headers[BRIDGE_HEADER]) || 0);
}
