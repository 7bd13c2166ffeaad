import { Readable } from 'node:stream';
import { plainResponse, toOutgoing, type Outgoing } from './outgoing.js';
import type { RequestContext } from './request-context.js';

const watched = new WeakSet<object>();

/**
 * Looks after a body that is a stream, from the moment that the application gives it. An error
 * with no listener would end the process, and a stream that is dropped would keep its source open.
 */
export function watchStream(body: unknown, context: RequestContext): void {
  if (typeof body !== 'object' || body === null || watched.has(body)) return;
  if (body instanceof Readable) watchNodeStream(body, context);
  else if (body instanceof ReadableStream) watchWebStream(body, context);
}

function watchWebStream(body: ReadableStream, context: RequestContext): void {
  watched.add(body);
  // It refuses if it has a reader, and then it is that reader's to close.
  context.onEnd(() => void body.cancel().catch(() => {}));
}

function watchNodeStream(body: Readable, context: RequestContext): void {
  watched.add(body);
  body.on('error', (error) => {
    if (!isCancellation(error)) context.report(error);
  });
  context.onEnd(() => {
    const hasReader = body.listenerCount('data') + body.listenerCount('readable') > 0;
    if (!hasReader) body.destroy();
  });
}

/** What to send in place of a stream that has failed already, or that a `HEAD` would wait for. */
export function withSendableStream(outgoing: Outgoing, method: string): Outgoing {
  const { body } = outgoing;
  if (!(body instanceof Readable)) return outgoing;
  if (body.errored) return toOutgoing(plainResponse(500));
  if (method !== 'HEAD') return outgoing;
  body.destroy();
  // Without any body, a host would state a length of 0.
  return { ...outgoing, body: Readable.from([]) };
}

/** For a response that a host can no longer send. */
export function discard({ body }: Outgoing): void {
  if (body instanceof Readable) body.destroy();
}

/** How a stream ends when its reader leaves. */
function isCancellation({ name, code }: NodeJS.ErrnoException): boolean {
  return name === 'AbortError' || code === 'ERR_STREAM_PREMATURE_CLOSE';
}
