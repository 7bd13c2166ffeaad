import { JSON_TYPE } from '../../../core/src/http/body.js';
import { HttpResponse } from '../../../core/src/http/http-response.js';
import { DeadlineError, Disconnected } from '../http/interruptions.js';
import { plainResponse, toOutgoing } from '../http/outgoing.js';
import type { RequestContext } from '../http/request-context.js';
import { inTime } from '../time-limit.js';
import { chooseType, HTML, PROBLEM, TEXT } from './rendering/choose-type.js';
import { builtInPage, renderErrorPage } from './rendering/html.js';
import { ownBodyOf, problemOf, type Problem } from './rendering/problem.js';
import { renderText } from './rendering/text.js';

const MILLISECONDS_TO_RENDER = 1000;

/** The one place where an error becomes a response. It never rejects. */
export async function respondToError(
  error: unknown,
  context: RequestContext,
): Promise<HttpResponse> {
  // Nobody will read it. The status is for the host's access log.
  if (error instanceof Disconnected) return plainResponse(499);

  const { errors } = context.site;
  const problem = problemOf(error, errors.verbosity, () => errors.collect(error, context));
  if (problem.status >= 500) context.report(error);

  const type = chooseType(context, errors.renderers.keys());
  const isPage = type === HTML && context.route?.target.kind === 'page';
  const body = problem.errors || isPage ? undefined : ownBodyOf(error);
  try {
    if (body !== undefined && typeof body !== 'string') {
      return sendable(new HttpResponse(body, { status: problem.status }));
    }
    const added = await renderAdded(type, problem, error, context);
    if (added) return added;
    if (type === HTML)
      return await renderErrorPage(problem, context, error instanceof DeadlineError);
  } catch (second) {
    if (!(second instanceof Disconnected)) context.report(second);
  }
  if (type === HTML) return builtInPage(problem);
  if (type === TEXT) return plainResponse(problem.status, renderText(problem));
  return withType(problem, problem.status, PROBLEM);
}

async function renderAdded(
  accepted: string,
  problem: Problem,
  error: unknown,
  { site, request }: RequestContext,
): Promise<HttpResponse | undefined> {
  const { renderers } = site.errors;
  // Problem details are JSON too.
  const type = accepted === JSON_TYPE && !renderers.has(accepted) ? PROBLEM : accepted;
  const renderer = renderers.get(type);
  if (!renderer) return undefined;
  const result = await inTime(MILLISECONDS_TO_RENDER, `The error renderer for ${type}`, () =>
    renderer.resolve(site.kernel.container)(problem, error, request),
  );
  if (result === undefined) return undefined;
  return sendable(result instanceof HttpResponse ? result : withType(result, problem.status, type));
}

function withType(body: unknown, status: number, type: string): HttpResponse {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  return plainResponse(status, text, { 'content-type': `${type}; charset=utf-8` });
}

/** Throws for what no host could send, while there is still another renderer to turn to. */
function sendable(response: HttpResponse): HttpResponse {
  const { body } = response;
  // Encoding a web stream would lock it.
  toOutgoing(body instanceof ReadableStream ? response.withBody(undefined) : response);
  return response;
}
