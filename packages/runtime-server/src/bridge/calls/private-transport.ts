import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import type {
  EncodedRequest,
  SendOptions,
  Transport,
} from '../../../../core/src/http/transport.js';
import type { RequestContext } from '../../http/request-context.js';
import { ServerTransport } from './server-transport.js';

/**
 * Sends the calls of middleware, controllers and stores. No answer reaches the page, and a call
 * does not end with a render, so each has the deadline for its timeout.
 */
export class PrivateTransport implements Transport {
  readonly #context: RequestContext;

  constructor(context: RequestContext) {
    this.#context = context;
  }

  send(call: EncodedRequest, options: SendOptions): Promise<HttpResponse> {
    const { timeout = this.#context.site.deadline } = options;
    const transport = new ServerTransport(this.#context, new AbortController().signal);
    return transport.send(call, { timeout, transfer: false });
  }

  rejected(error: unknown, isHandled: () => boolean): void {
    this.#context.onEnd(() => {
      if (!isHandled()) this.#context.report(error);
    });
  }
}
