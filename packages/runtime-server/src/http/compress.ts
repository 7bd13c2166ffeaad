import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { isJsonType, isTextType } from '../../../core/src/http/body.js';
import type { HeaderInput } from '../../../core/src/http/headers.js';
import { chooseEncoding, joinVary } from './negotiation.js';
import type { Outgoing } from './outgoing.js';

/** Anything shorter fits in one packet as it is. */
const MIN_LENGTH = 1024;

/** Brotli's default is for files that are compressed once, and is a hundred times slower. */
const BROTLI_OPTIONS = { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } };

const ENCODERS: Record<string, (body: string | Buffer) => Promise<Buffer>> = {
  br: (body) => promisify(brotliCompress)(body, BROTLI_OPTIONS),
  gzip: (body) => promisify(gzip)(body),
};

/** Compresses a whole body of text. A stream is left alone, since that would hold its parts back. */
export async function compress(outgoing: Outgoing, request: HeaderInput): Promise<Outgoing> {
  const { body, headers: given } = outgoing;
  const isWhole = typeof body === 'string' || Buffer.isBuffer(body);
  if (!isWhole || body.length < MIN_LENGTH || !mayCompress(given)) return outgoing;

  const headers: Outgoing['headers'] = { ...given, vary: joinVary(given.vary, 'Accept-Encoding') };
  const encoding = chooseEncoding(request, Object.keys(ENCODERS));
  if (!encoding) return { ...outgoing, headers };
  headers['content-encoding'] = encoding;
  // A strong tag stands for the exact bytes.
  if (headers.etag?.startsWith('"')) headers.etag = `W/${headers.etag}`;
  return { ...outgoing, headers, body: await ENCODERS[encoding](body) };
}

function mayCompress(headers: Outgoing['headers']): boolean {
  const { 'content-type': type = '', 'cache-control': caching = '' } = headers;
  if (headers['content-encoding'] || headers['content-range']) return false;
  return (isTextType(type) || isJsonType(type)) && !/\bno-transform\b/i.test(caching);
}
