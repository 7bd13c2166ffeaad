import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import { HTML_TYPE, plainResponse } from '../../http/outgoing.js';
import { renderPage } from '../../http/page.js';
import type { RequestContext } from '../../http/request-context.js';
import { escapeText } from '../../rendering/escape.js';
import type { Problem } from './problem.js';
import { renderText } from './text.js';

/** The error page often shares a layout, and so a stuck call, with the page that ran out of time. */
const DEADLINE_AFTER_DEADLINE = 1000;

export async function renderErrorPage(
  problem: Problem,
  context: RequestContext,
  isLate: boolean,
): Promise<HttpResponse> {
  const { options, deadline } = context.site;
  if (!options.errorPage) return builtInPage(problem);
  const { status } = problem;
  const time = isLate ? Math.min(deadline, DEADLINE_AFTER_DEADLINE) : deadline;
  context.reopenScope({ status, message: renderText(problem) }, time);
  return renderPage(options.errorPage, context, status);
}

export function builtInPage(problem: Problem): HttpResponse {
  const title = `${problem.status} ${problem.title}`;
  const text = renderText(problem);
  const detail = text === problem.title ? '' : `<pre>${escapeText(text)}</pre>`;
  const html =
    '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">' +
    '<meta name="viewport" content="width=device-width, initial-scale=1">' +
    `<meta name="color-scheme" content="light dark"><title>${title}</title></head>` +
    `<body><h1>${title}</h1>${detail}</body></html>`;
  return plainResponse(problem.status, html, { 'content-type': HTML_TYPE });
}
