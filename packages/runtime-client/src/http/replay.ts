import { noAnswer } from '../../../core/src/http/answer.js';
import { HttpResponse } from '../../../core/src/http/http-response.js';
import { keysOf, resolveCallUrl, type TransferredCall } from '../../../core/src/http/transfer.js';
import type { EncodedRequest } from '../../../core/src/http/transport.js';

/** Answers a call as the server was answered, if the server made it. Each answer serves once. */
export function replay(
  calls: TransferredCall[],
  call: EncodedRequest,
  page: Pick<URL, 'pathname' | 'search'>,
): HttpResponse | undefined {
  const { key, target } = keysOf(call, resolveCallUrl(call.url, page.pathname + page.search));
  let index = calls.findIndex((made) => made.key === key);
  if (index < 0 && target) index = calls.findIndex((made) => made.target === target);
  if (index < 0) return;

  const [{ status, headers, body, base64, timedOut }] = calls.splice(index, 1);
  if (status === 0) {
    const cause = timedOut && new DOMException('', 'TimeoutError');
    throw noAnswer(call, 'got no answer on the server', cause);
  }
  const bytes = base64 && Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  const content = bytes ? new Blob([bytes], { type: headers?.['content-type'] }) : body;
  return new HttpResponse(content, { status, headers });
}
