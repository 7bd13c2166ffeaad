import { JSON_TYPE } from '../../../../core/src/http/body.js';
import { HttpResponse } from '../../../../core/src/http/http-response.js';
import { runAction } from '../../controllers/run-action.js';
import type { Route } from '../../routing/route.js';
import { fromWebResponse } from '../outgoing.js';
import { redirectTo, renderPage } from '../page.js';
import type { RequestContext } from '../request-context.js';
import { watchStream } from '../response-streams.js';

/** The end of the pipeline: the route's page, action or function, then its transforms. */
export async function runTarget(context: RequestContext, route: Route): Promise<HttpResponse> {
  const { target } = route;
  let response: HttpResponse;
  if (target.kind === 'page') {
    response = await renderPage(target.page, context);
    // A transform is written for the page. One that sets a 404 would break a redirect.
    if (context.scope.routing.redirect !== undefined) return response;
  } else if (target.kind === 'action') {
    response = toResponse(await runAction(target, route.interceptors, context));
    watchStream(response.body, context);
    const { redirect, status } = context.routing ?? {};
    if (redirect !== undefined) return redirectTo(redirect, context.request.method);
    if (status !== undefined) response = response.withStatus(status);
  } else {
    response = toResponse(await target.handler(context.request));
    watchStream(response.body, context);
  }

  for (const transform of route.transforms) {
    response = await transform(response, context.request);
    if (!(response instanceof HttpResponse)) {
      throw new TypeError(`The transform of the route "${route.pattern}" must return a response.`);
    }
    watchStream(response.body, context);
  }
  return response;
}

function toResponse(result: unknown): HttpResponse {
  if (result instanceof HttpResponse) return result;
  if (result === undefined) return new HttpResponse(undefined, { status: 204 });
  if (typeof result === 'string') {
    return new HttpResponse(JSON.stringify(result), { headers: { 'content-type': JSON_TYPE } });
  }
  const isPlain = result === null || Array.isArray(result) || result.constructor === Object;
  // Node loads its whole `fetch` at the first mention of `Response`.
  if (!isPlain && result instanceof Response) return fromWebResponse(result);
  return new HttpResponse(result);
}
