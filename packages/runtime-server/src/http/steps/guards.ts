import { HttpError } from '../../../../core/src/http/http-error.js';
import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import type { Route } from '../../routing/route.js';
import { redirectTo } from '../page.js';
import type { RequestContext } from '../request-context.js';
import { runTarget } from './target.js';

export async function runBehindGuards(
  context: RequestContext,
  route: Route,
): Promise<HttpResponse> {
  const { scope, request } = context;
  const { routing, container } = scope;
  await context.stores?.prepareGuards(route);
  let isAdmitted = false;
  try {
    await scope.within(() => scope.startUp());
    isAdmitted = await scope.within(() => routing.admits(route, container));
  } finally {
    if (!isAdmitted || route.target.kind !== 'page') scope.handOver();
  }
  if (isAdmitted) return runTarget(context, route);
  if (routing.redirect === undefined) throw new HttpError(403);
  return redirectTo(routing.redirect, request.method);
}
