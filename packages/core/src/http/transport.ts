import type { EncodedBody } from './body.js';
import type { HttpRequest } from './http-request.js';
import type { HttpResponse } from './http-response.js';

/** The options of a call that matter below the interceptors. */
export interface SendOptions {
  timeout?: number;
  transfer?: boolean;
}

/** A request whose body is ready to send. */
export type EncodedRequest = HttpRequest & { readonly body: EncodedBody | undefined };

/** What lies below the interceptors. Each side seeds its containers with its own. */
export abstract class Transport {
  /** Resolves for every status, and rejects when no answer comes. */
  abstract send(call: EncodedRequest, options: SendOptions): Promise<HttpResponse>;

  /** Hears of each rejected promise of a call. `isHandled` tells whether anybody has taken it. */
  abstract rejected(error: unknown, isHandled: () => boolean): void;
}
