import { addAbortSignal, type Readable } from 'node:stream';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import { contentOf, type Answer } from '../../../../core/src/http/answer.js';
import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import { HttpResponse } from '../../../../core/src/http/http-response.js';
import { encodeBody } from '../../http/outgoing.js';

/** Reads what a bridge gave, as a browser would read it from the network. */
export async function readAnswer(
  response: HttpResponse,
  { method, signal }: HttpRequest,
  limit: number,
): Promise<Answer> {
  if (!(response instanceof HttpResponse)) {
    throw new TypeError('The bridge must resolve with an HttpResponse.');
  }
  const [body = '', type] = encodeBody(response.body);
  // Only a value that was turned into JSON here has a type that its headers cannot know.
  const isValue = typeof body === 'string' && body !== response.body && type;
  const headers = isValue ? { 'content-type': type, ...response.headers } : response.headers;

  let bytes =
    typeof body === 'string' || Buffer.isBuffer(body)
      ? Buffer.from(body)
      : await readLimited(signal ? addAbortSignal(signal, body) : body, limit);
  if (bytes.length > limit) throw tooLong(limit);
  if (method === 'HEAD') bytes = Buffer.alloc(0);

  // Some hosts compress although the call asks them not to.
  if (bytes.length > 0) bytes = decompress(bytes, headers['content-encoding'], limit);
  return { status: response.status, headers, content: contentOf(bytes, headers) };
}

function decompress(bytes: Buffer, encoding: string | undefined, limit: number): Buffer {
  const options = { maxOutputLength: Math.min(limit, 2 ** 31) };
  try {
    if (encoding === 'br') return brotliDecompressSync(bytes, options);
    return encoding === 'gzip' || encoding === 'deflate' ? unzipSync(bytes, options) : bytes;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? tooLong(limit) : error;
  }
}

export function readLimited(stream: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    stream.on('data', (chunk: Uint8Array | string) => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
      size += bytes.length;
      if (size <= limit) return void chunks.push(bytes);
      reject(tooLong(limit));
      stream.destroy();
    });
    stream.on('error', reject);
    stream.on('end', () => resolve(Buffer.concat(chunks)));
    // The host may have dropped the connection even before this began to listen.
    const checkComplete = (): void => {
      if (!stream.readableEnded) reject(new Error('The answer was cut short.'));
    };
    if (stream.destroyed) checkComplete();
    else stream.on('close', checkComplete);
  });
}

function tooLong(limit: number): Error {
  return new RangeError(`The answer is larger than ${limit} bytes (limits.answer).`);
}
