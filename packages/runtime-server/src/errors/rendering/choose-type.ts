import Negotiator from 'negotiator';
import { BRIDGE_HEADER } from '../../bridge/bridge.js';
import type { RequestContext } from '../../http/request-context.js';

export const HTML = 'text/html';
export const TEXT = 'text/plain';
export const PROBLEM = 'application/problem+json';

const DATA_TYPES = ['application/json', PROBLEM, TEXT];

/** Where `Accept` leaves the choice open, a page's route gets HTML and any other JSON. */
export function chooseType({ request, route }: RequestContext, added: Iterable<string>): string {
  const { accept, [BRIDGE_HEADER]: isBridged } = request.headers;
  const builtIn = route?.target.kind === 'page' ? [HTML, ...DATA_TYPES] : [...DATA_TYPES, HTML];
  // The error page's own calls may fail too, and must not each render another.
  const offered = [...builtIn, ...added].filter((type) => !isBridged || type !== HTML);
  return new Negotiator({ headers: { accept } }).mediaType(offered) ?? offered[0];
}
