import { STATUS_CODES } from 'node:http';
import { inspect } from 'node:util';
import { HttpError } from '../../../core/src/http/http-error.js';
import { HttpResponse } from '../../../core/src/http/http-response.js';
import { BRIDGE_HEADER } from '../bridge/bridge.js';
import { escapeText } from '../rendering/escape.js';
import { DeadlineError, Disconnected } from './interruptions.js';
import { HTML_TYPE, plainResponse } from './outgoing.js';
import { renderPage } from './page.js';
import type { RequestContext } from './request-context.js';

/** The error page often shares a layout, and so a stuck call, with the page that ran out of time. */
const DEADLINE_AFTER_DEADLINE = 1000;

interface Failure {
  status: number;
  /** Fit to show to the visitor. */
  message: string;
  /** What the application itself gave to `new HttpError(status, body)`. */
  body: unknown;
}

/** The one place where an error becomes a response. It never rejects. */
export async function respondToError(
  error: unknown,
  context: RequestContext,
): Promise<HttpResponse> {
  // Nobody will read it. The status is for the host's access log.
  if (error instanceof Disconnected) return plainResponse(499);

  const failure = describe(error, context.site.built.development);
  if (failure.status >= 500) context.report(error);

  const { accept = '', [BRIDGE_HEADER]: isBridged } = context.request.headers;
  const { route } = context;
  const wantsPage = route ? route.target.kind === 'page' : !isBridged && accept.includes('html');
  try {
    return wantsPage
      ? await errorPage(failure, context, error instanceof DeadlineError)
      : dataResponse(failure);
  } catch (second) {
    if (!(second instanceof Disconnected)) context.report(second);
    return wantsPage ? builtInPage(failure) : plainResponse(failure.status);
  }
}

function describe(error: unknown, development: boolean): Failure {
  const status = statusOf(error);
  // The body of a failed call was meant for the caller, and may be another service's secret.
  const body = error instanceof HttpError && !error.response ? error.body : undefined;
  const detail = development && status >= 500 ? inspect(error) : STATUS_CODES[status];
  return { status, body, message: typeof body === 'string' ? body : (detail ?? 'Error') };
}

function statusOf(error: unknown): number {
  if (error instanceof DeadlineError) return 504;
  if (!(error instanceof HttpError)) return 500;
  const { status, cause } = error;
  if (status === 0) return (cause as Error | undefined)?.name === 'TimeoutError' ? 504 : 502;
  return Number.isInteger(status) && status >= 400 && status <= 599 ? status : 500;
}

function dataResponse({ status, message, body }: Failure): HttpResponse {
  if (body === undefined || typeof body === 'string') return plainResponse(status, message);
  return new HttpResponse(body, { status });
}

async function errorPage(
  failure: Failure,
  context: RequestContext,
  isLate: boolean,
): Promise<HttpResponse> {
  const { options, deadline } = context.site;
  if (!options.errorPage) return builtInPage(failure);
  const { status, message } = failure;
  const time = isLate ? Math.min(deadline, DEADLINE_AFTER_DEADLINE) : deadline;
  context.reopenScope({ status, message }, time);
  return renderPage(options.errorPage, context, status);
}

function builtInPage({ status, message }: Failure): HttpResponse {
  const title = `${status} ${STATUS_CODES[status] ?? 'Error'}`;
  const detail = title.endsWith(message) ? '' : `<pre>${escapeText(message)}</pre>`;
  const html =
    '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">' +
    '<meta name="viewport" content="width=device-width, initial-scale=1">' +
    `<meta name="color-scheme" content="light dark"><title>${title}</title></head>` +
    `<body><h1>${title}</h1>${detail}</body></html>`;
  return plainResponse(status, html, { 'content-type': HTML_TYPE });
}
