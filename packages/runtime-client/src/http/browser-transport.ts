import { noAnswer, parseAnswer } from '../../../core/src/http/answer.js';
import { withCancellation } from '../../../core/src/http/cancellation.js';
import { fetchAnswer } from '../../../core/src/http/fetch-answer.js';
import type { PageState } from '../../../core/src/http/transfer.js';
import { Transport } from '../../../core/src/http/transport.js';
import type { Container } from '../../../core/src/injection/container.js';
import { replay } from './replay.js';

/**
 * Lets `container` make `HttpClient`s. `signal` aborts their calls, and `url` is the page that
 * relative calls start from, when that is not the one in the address bar.
 */
export function installTransport(
  container: Container,
  state: PageState,
  signal?: AbortSignal,
  url?: URL,
): void {
  container.set(Transport, {
    async send(call, { timeout, transfer }) {
      call.signal?.throwIfAborted();
      const page = url ?? location;
      const replayed = transfer !== false && state.calls && replay(state.calls, call, page);
      if (replayed) return replayed;

      const answer = await withCancellation(call, signal, timeout, (joined) =>
        fetchAnswer(new URL(call.url, page.href), call, joined).catch((cause: unknown) => {
          throw noAnswer(call, 'got no answer', cause);
        }),
      );
      return parseAnswer(answer, call);
    },

    rejected(error, isHandled) {
      setTimeout(() => {
        if (!isHandled() && !signal?.aborted) reportError(error);
      });
    },
  });
}
