import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { Answer } from '../../../../core/src/http/answer.js';
import { fetchAnswer } from '../../../../core/src/http/fetch-answer.js';
import type { EncodedRequest } from '../../../../core/src/http/transport.js';
import { readLimited } from './read-answer.js';

const CREDENTIAL = /auth|cookie|key|token|secret|session|signature|password/;

/** Calls another origin with `fetch`. Nothing of the visitor's request goes along. */
export function callExternal(
  url: URL,
  call: EncodedRequest,
  signal: AbortSignal,
  limit: number,
): Promise<Answer> {
  return fetchAnswer(url, call, signal, async ({ body }) =>
    body ? readLimited(Readable.fromWeb(body as ReadableStream), limit) : new Uint8Array(),
  );
}

export function isCredential(headerName: string): boolean {
  return CREDENTIAL.test(headerName);
}
