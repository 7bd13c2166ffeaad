import { STATUS_CODES, validateHeaderName, validateHeaderValue } from 'node:http';
import { Readable } from 'node:stream';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { JSON_TYPE } from '../../../core/src/http/body.js';
import type { HeaderInput } from '../../../core/src/http/headers.js';
import { HttpResponse } from '../../../core/src/http/http-response.js';
import { encodePieces, type PiecedText } from './encode-pieces.js';

export const HTML_TYPE = 'text/html; charset=utf-8';
export const TEXT_TYPE = 'text/plain; charset=utf-8';
const BINARY_TYPE = 'application/octet-stream';

/** A response in the form that every host can send. */
export interface Outgoing {
  status: number;
  headers: Record<string, string>;
  setCookies: readonly string[];
  body: string | Buffer | Readable | undefined;
}

/** Throws for what no host could send, while that can still become a 500. */
export function toOutgoing(response: HttpResponse, page?: PiecedText): Outgoing {
  const { status, setCookies } = response;
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    throw new RangeError(`A response's status must be from 200 to 599, not ${status}.`);
  }
  const headers = { ...response.headers };
  for (const name in headers) {
    validateHeaderName(name);
    validateHeaderValue(name, headers[name]);
  }
  for (const line of setCookies) validateHeaderValue('set-cookie', line);

  const isBodiless = status === 204 || status === 205 || status === 304;
  const isLongPage = page && page.pieces.length > 1 && response.body === page.text;
  const [body, type] = isBodiless
    ? []
    : encodeBody(isLongPage ? encodePieces(page.pieces) : response.body);
  if (type) headers['content-type'] ??= type;
  // The host works these out. A copied response's would describe another body.
  if (!(body instanceof Readable)) delete headers['content-length'];
  delete headers['transfer-encoding'];
  return { status, headers, setCookies, body };
}

export function encodeBody(body: unknown): [body?: Outgoing['body'], type?: string] {
  if (body === undefined) return [];
  if (typeof body === 'string') return [body, TEXT_TYPE];
  if (ArrayBuffer.isView(body)) {
    return [Buffer.from(body.buffer, body.byteOffset, body.byteLength), BINARY_TYPE];
  }
  if (body instanceof ArrayBuffer) return [Buffer.from(body), BINARY_TYPE];
  if (body instanceof Readable) return [body, BINARY_TYPE];
  if (body instanceof Blob) return [fromWeb(body.stream()), body.type || BINARY_TYPE];
  if (body instanceof ReadableStream) return [fromWeb(body), BINARY_TYPE];
  return [JSON.stringify(body), `${JSON_TYPE}; charset=utf-8`];
}

function fromWeb(stream: ReadableStream): Readable {
  return Readable.fromWeb(stream as NodeWebStream);
}

export function fromWebResponse(response: Response): HttpResponse {
  const headers = {
    ...Object.fromEntries(response.headers),
    'set-cookie': response.headers.getSetCookie(),
    // `fetch` has decoded the body of a response that it gave, but left these in place.
    ...(response.url && { 'content-encoding': null, 'content-length': null }),
  };
  return new HttpResponse(response.body ?? undefined, { status: response.status, headers });
}

/** A short answer that runs none of the application's code. */
export function plainResponse(status: number, text?: string, headers?: HeaderInput): HttpResponse {
  return new HttpResponse(text ?? STATUS_CODES[status] ?? 'Error', {
    status,
    headers: {
      'content-type': TEXT_TYPE,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
      ...headers,
    },
  });
}
