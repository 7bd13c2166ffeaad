import { contentOf, parseAnswer } from '../../../core/src/http/answer.js';
import { isEncoded, isJsonType, JSON_TYPE } from '../../../core/src/http/body.js';
import { withCancellation } from '../../../core/src/http/cancellation.js';
import { HttpError } from '../../../core/src/http/http-error.js';
import { HttpRequest } from '../../../core/src/http/http-request.js';
import { HttpResponse } from '../../../core/src/http/http-response.js';
import type { EncodedRequest, SendOptions, Transport } from '../../../core/src/http/transport.js';
import { PROBLEM } from '../../../runtime-server/src/errors/rendering/choose-type.js';
import { basicProblemOf, ownBodyOf } from '../../../runtime-server/src/errors/rendering/problem.js';
import { createRouter, type AppRouter } from '../../../runtime-server/src/routing/app-router.js';
import { defineRoutes } from '../../../runtime-server/src/routing/router.js';
import type { Answer, Answers } from '../options.js';
import { nextTurn } from './test-calls.js';

interface Rule {
  origin: string | undefined;
  /** What the call's query must hold. */
  query: URLSearchParams;
  router: AppRouter;
  answer: Answer;
}

export interface TransportSurroundings {
  /** Where relative calls start from. */
  url(): URL;
  /** Ends the calls in flight. */
  signal: AbortSignal;
  /** Fails the test, even if the component catches the error. */
  report(error: unknown): void;
}

/** Answers `HttpClient` below its interceptors, and has no way to the network. */
export class AnsweringTransport implements Transport {
  readonly requests: HttpRequest[] = [];
  readonly #rules: Map<string, Rule>;

  constructor(
    answers: Answers,
    private readonly page: TransportSurroundings,
  ) {
    this.#rules = new Map(Object.entries(answers).map(([key, each]) => [key, toRule(key, each)]));
  }

  send(call: EncodedRequest, { timeout }: SendOptions): Promise<HttpResponse> {
    return withCancellation(call, this.page.signal, timeout, async () => {
      try {
        return await overTheWire(await this.#answer(call).catch(asResponse), call);
      } catch (error) {
        if (!(error instanceof HttpError)) this.page.report(error);
        throw error;
      }
    });
  }

  rejected(error: unknown, isHandled: () => boolean): void {
    void nextTurn().then(() => {
      if (!isHandled() && !this.page.signal.aborted) this.page.report(error);
    });
  }

  async #answer(call: EncodedRequest): Promise<unknown> {
    const { method, headers } = call;
    const isJson = typeof call.body === 'string' && isJsonType(headers['content-type'] ?? '');
    const body: unknown = isJson ? JSON.parse(call.body as string) : call.body;
    this.requests.push(call.withBody(body));

    const page = this.page.url();
    const url = new URL(call.url, page);
    for (const { origin = page.origin, query, router, answer } of this.#rules.values()) {
      const found = origin === url.origin ? router.find(url, method) : null;
      if (found?.kind !== 'route') continue;
      if (![...query].every(([key, value]) => url.searchParams.has(key, value))) continue;
      if (typeof answer !== 'function') return answer;
      const init = { headers, body: asReceived(body), origin, params: found.params };
      return answer(new HttpRequest(method, url.pathname + url.search, init));
    }

    const target = (url.origin === page.origin ? '' : url.origin) + url.pathname;
    const known = [...this.#rules.keys()].join(', ');
    throw new Error(
      `The test has no answer for ${method} ${target}${url.search}. ` +
        `Add one: http: { '${method} ${target}': … }.${known && ` It answers ${known}.`}`,
    );
  }
}

function toRule(key: string, answer: Answer): Rule {
  // A `?` between braces marks an optional parameter.
  const parts = /^([A-Z]+) +(https?:\/\/[^/?]+)?(\/.*?)(?:\?(?![^{]*\})(.*))?$/.exec(key);
  if (!parts) throw new TypeError(`"${key}" is not a method and a URL, as in 'GET /api/posts'.`);
  const [, method, host, pattern, query] = parts;
  const routes = defineRoutes((router) => void router.register(method, pattern, () => {}));
  const origin = host && new URL(host).origin;
  return { origin, query: new URLSearchParams(query), router: createRouter(routes), answer };
}

/** A route gets both kinds of form as `FormData`. */
function asReceived(body: unknown): unknown {
  if (!(body instanceof URLSearchParams)) return body;
  const form = new FormData();
  for (const [name, value] of body) form.append(name, value);
  return form;
}

/** As from a route, a thrown `HttpError` is an answer. Status 0 stands for a failed network. */
function asResponse(error: unknown): HttpResponse {
  if (!(error instanceof HttpError) || error.status === 0) throw error;
  const problem = basicProblemOf(error);
  const { status } = problem;
  const body = problem.errors ? undefined : ownBodyOf(error);
  if (body !== undefined && typeof body !== 'string') return new HttpResponse(body, { status });
  return new HttpResponse(problem, { status, headers: { 'content-type': PROBLEM } });
}

/** The component gets a copy, in which a `Date` has become text, as it would from a server. */
async function overTheWire(given: unknown, call: HttpRequest): Promise<HttpResponse> {
  const response =
    given instanceof HttpResponse
      ? (given as HttpResponse)
      : new HttpResponse(given, { status: given === undefined ? 204 : 200 });
  const { status, body = '' } = response;
  const blob = new Blob([isEncoded(body) ? (body as BlobPart) : JSON.stringify(body)]);
  const headers = { 'content-type': typeOf(body), ...response.headers };
  const content = contentOf(new Uint8Array(await blob.arrayBuffer()), headers);
  return parseAnswer({ status, headers, content }, call);
}

function typeOf(body: unknown): string {
  if (!isEncoded(body)) return JSON_TYPE;
  if (typeof body === 'string') return 'text/plain';
  return (body as Partial<Blob>).type || 'application/octet-stream';
}
