import { HttpRequest } from '../../../../core/src/http/http-request.js';
import { HttpResponse } from '../../../../core/src/http/http-response.js';
import { respondToError } from '../../errors/respond.js';
import { callableOf, layerName } from '../../kernel/layers.js';
import { MiddlewareProcessing } from '../http-events.js';
import type { Middleware, Next } from '../middleware.js';
import type { RequestContext } from '../request-context.js';
import { watchStream } from '../response-streams.js';

/** Runs `inner` inside these middlewares, of which the first is the outermost. */
export function throughMiddleware(
  layers: readonly Middleware[],
  context: RequestContext,
  inner: () => Promise<HttpResponse>,
): Promise<HttpResponse> {
  const from = (index: number): Promise<HttpResponse> =>
    index < layers.length ? run(layers[index], context, () => from(index + 1)) : inner();
  return from(0);
}

async function run(
  middleware: Middleware,
  context: RequestContext,
  rest: () => Promise<HttpResponse>,
): Promise<HttpResponse> {
  const misuse = (problem: string): Error =>
    new TypeError(`The middleware ${layerName(middleware)} ${problem}.`);
  let hasProceeded = false;
  const next: Next = (request = context.request) => {
    if (hasProceeded) throw misuse('called next() twice');
    if (!(request instanceof HttpRequest)) throw misuse('must pass next() a request, or nothing');
    hasProceeded = true;
    context.request = request;
    return rest().catch((error: unknown) => respondToError(error, context));
  };

  const { container, request, site } = context;
  const { events } = site.kernel;
  if (events.hears(MiddlewareProcessing)) {
    await events.dispatch(new MiddlewareProcessing(request, middleware), container);
  }
  if (context.stores) await context.stores.prepare([middleware]);
  const response = await callableOf(middleware, 'handle', container)(request, next, container);
  if (!(response instanceof HttpResponse)) {
    throw misuse('must return an HttpResponse, such as the one that next() gives');
  }
  watchStream(response.body, context);
  return response;
}
