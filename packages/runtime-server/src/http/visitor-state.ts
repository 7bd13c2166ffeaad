import type { HttpResponse } from '../../../core/src/http/http-response.js';
import type { RequestContext } from './request-context.js';

/** Passes on the cookies that bridged calls set, and keeps a personal page out of shared caches. */
export function withVisitorState(response: HttpResponse, context: RequestContext): HttpResponse {
  const { relayedCookies, isPersonal, host } = context;
  if (!isPersonal && relayedCookies.length === 0) return response;

  const stated = response.headers['cache-control'] ?? host.responseHeader?.('cache-control') ?? '';
  const kept = String(stated)
    .split(',')
    .map((directive) => directive.trim())
    .filter((directive) => directive && !/^(public|private|s-maxage)\b/i.test(directive));
  if (kept.length === 0 && context.stores?.isUsed) kept.push('no-store');
  let result = response.withHeader('cache-control', ['private', ...kept].join(', '));
  if (relayedCookies.length === 0) return result;

  // The response's own cookies come last, and so win.
  result = result.withHeader('set-cookie', null);
  for (const line of [...relayedCookies, ...response.setCookies]) {
    result = result.withHeader('set-cookie', line);
  }
  return result;
}
