import {
  describeCall,
  noAnswer,
  parseAnswer,
  type Answer,
} from '../../../../core/src/http/answer.js';
import { withCancellation } from '../../../../core/src/http/cancellation.js';
import { isSafeMethod } from '../../../../core/src/http/headers.js';
import { HttpError } from '../../../../core/src/http/http-error.js';
import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import { keysOf, OWN_ORIGIN, resolveCallUrl } from '../../../../core/src/http/transfer.js';
import type {
  EncodedRequest,
  SendOptions,
  Transport,
} from '../../../../core/src/http/transport.js';
import type { RequestContext } from '../../http/request-context.js';
import { callBridged } from './bridged-call.js';
import { callExternal, isCredential } from './external-call.js';
import { serializeCalls, type LoggedCall } from './transfer-log.js';

/** Sends the calls of one render, and keeps their answers for the browser. */
export class ServerTransport implements Transport {
  readonly #context: RequestContext;
  readonly #signal: AbortSignal;
  readonly #log = new Set<LoggedCall>();
  readonly #inFlight = new Set<LoggedCall>();
  readonly #rejections: (() => void)[] = [];
  #isClosed = false;

  constructor(context: RequestContext, signal: AbortSignal) {
    this.#context = context;
    this.#signal = signal;
  }

  async send(call: EncodedRequest, { timeout, transfer }: SendOptions): Promise<HttpResponse> {
    if (this.#isClosed || this.#signal.aborted) return never();
    call.signal?.throwIfAborted();
    const context = this.#context;
    const { site, request: page } = context;
    if (++context.callCount > site.limits.calls) {
      throw noAnswer(call, `is past the ${site.limits.calls} calls of one request (limits.calls)`);
    }

    const url = resolveCallUrl(call.url, page.url);
    const isBridged = url.origin === OWN_ORIGIN || url.origin === site.origin;
    const hasCredentials = !isBridged && Object.keys(call.headers).some(isCredential);
    const logged: LoggedCall = {
      keys: keysOf(call, url),
      description: describeCall(call),
      isSecret: hasCredentials && !transfer,
    };
    if (transfer !== false) this.#log.add(logged);
    this.#inFlight.add(logged);

    const send = (signal: AbortSignal): Promise<Answer> =>
      (isBridged ? callBridged(context, url, call, signal) : this.#fetch(url, call, signal)).catch(
        (cause: unknown) => Promise.reject(noAnswer(call, 'got no answer', cause)),
      );
    try {
      // Joining signals costs more than the rest of this method, and few calls need it.
      const answer = await (timeout || call.signal || !isBridged
        ? withCancellation(call, this.#signal, timeout, send)
        : send(this.#signal));
      if (this.#signal.aborted) return never();
      const response = parseAnswer(answer, call);
      logged.answer = answer;
      logged.isJson = typeof answer.content === 'string' && response.body !== answer.content;
      return response;
    } catch (error) {
      if (this.#signal.aborted) return never();
      // The caller's own abort is no outcome to replay, unless the call may have had its effect.
      if (call.signal?.aborted && isSafeMethod(call.method)) this.#log.delete(logged);
      logged.timedOut =
        error instanceof HttpError && (error.cause as Error)?.name === 'TimeoutError';
      throw error;
    } finally {
      this.#inFlight.delete(logged);
    }
  }

  rejected(error: unknown, isHandled: () => boolean): void {
    const check = (): void => {
      if (!isHandled()) this.#context.report(error);
    };
    // Until the render ends, a hook may still come round to awaiting it.
    if (this.#isClosed) setImmediate(check);
    else this.#rejections.push(check);
  }

  inFlight(): string[] {
    return Array.from(this.#inFlight, (call) => call.description);
  }

  /** The answers for the browser, as JSON, or `''`. */
  transferred(): string {
    const calls = [...this.#log].filter((call) => call.keys.target || !this.#inFlight.has(call));
    return serializeCalls(calls, this.#context);
  }

  close(): void {
    this.#isClosed = true;
    for (const check of this.#rejections.splice(0)) check();
  }

  #fetch(url: URL, call: EncodedRequest, signal: AbortSignal): Promise<Answer> {
    const { site, url: pageUrl } = this.#context;
    // `//host/path` takes the page's scheme, and nothing else of it.
    const isSecure = (site.origin ?? pageUrl.origin).startsWith('https:');
    const target =
      isSecure && !/^\s*[a-z]+:/i.test(call.url) ? url.href.replace('http', 'https') : url;
    return callExternal(new URL(target), call, signal, site.limits.answer);
  }
}

/**
 * The outcome of a call whose render is over. A rejection would run the application's code on, and
 * would let a visitor who disconnects raise an error in a promise that nobody awaits.
 */
function never(): Promise<never> {
  return new Promise(() => {});
}
