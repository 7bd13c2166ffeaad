import { noAnswer } from './answer.js';
import type { HttpRequest } from './http-request.js';

/**
 * Runs `send` with one signal that joins the page's, the caller's and the timeout. It rejects as
 * soon as that fires, whether or not `send` heeds it.
 */
export async function withCancellation<T>(
  call: HttpRequest,
  pageSignal: AbortSignal | undefined,
  timeout: number | undefined,
  send: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const sources = [pageSignal, call.signal];
  for (const source of sources) source?.throwIfAborted();

  let stop!: (reason: unknown) => void;
  const stopped = new Promise<never>((_, reject) => {
    stop = (reason) => {
      reject(reason);
      controller.abort(reason);
    };
  });
  const follow = (event: Event): void => stop((event.target as AbortSignal).reason);
  const expire = (): void => {
    const what = `timed out after ${timeout} ms`;
    stop(noAnswer(call, what, new DOMException(what, 'TimeoutError')));
  };
  // A longer delay overflows the timer, which would then fire at once.
  const timer = timeout && timeout < 2 ** 31 ? setTimeout(expire, timeout) : undefined;
  for (const source of sources) source?.addEventListener('abort', follow);
  try {
    return await Promise.race([stopped, send(controller.signal)]);
  } finally {
    clearTimeout(timer);
    for (const source of sources) source?.removeEventListener('abort', follow);
  }
}
