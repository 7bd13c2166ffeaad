import type { RequestContext } from '../../http/request-context.js';

/** Whether a person will see the answer. To a script, a login page would look like its data. */
export function isVisit({ route, request }: RequestContext): boolean {
  return route?.target.kind === 'page' || /\btext\/html\b/.test(request.headers.accept ?? '');
}
