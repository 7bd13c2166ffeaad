import { HttpError } from '../../../../core/src/http/http-error.js';
import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import { isGuarded } from '../../routing/route.js';
import { redirectTo } from '../page.js';
import type { Routed, Step } from './step.js';

export const checkGuards: Step = (routed, next) =>
  isGuarded(routed.route) ? askGuards(routed, next) : next();

async function askGuards(
  { context, route }: Routed,
  next: () => Promise<HttpResponse>,
): Promise<HttpResponse> {
  const { scope, request } = context;
  const { routing, container } = scope;
  await scope.within(() => scope.startUp());
  if (await scope.within(() => routing.admits(route, container))) return next();
  if (routing.redirect === undefined) throw new HttpError(403);
  return redirectTo(routing.redirect, request.method);
}
