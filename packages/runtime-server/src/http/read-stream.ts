import { finished, type Readable } from 'node:stream';
import { HttpError } from '../../../core/src/http/http-error.js';
import type { IncomingBody } from './incoming.js';
import { Disconnected } from './interruptions.js';

export function isFormType(type: string): boolean {
  return /^(application\/x-www-form-urlencoded|multipart\/form-data)\s*(;|$)/i.test(type);
}

export function tooLarge(limit: number): HttpError {
  return new HttpError(413, `The body is larger than ${limit} bytes.`);
}

/** Reads a visitor's body. Past the limit the rest is discarded, so the refusal still arrives. */
export function readRequestStream(
  stream: Readable,
  { type = '', encoding = 'identity' }: { type?: string; encoding?: string },
  limit: number,
): Promise<IncomingBody> {
  return new Promise((resolve, reject) => {
    if (encoding !== 'identity') throw new HttpError(415, 'The body must not be compressed.');
    const chunks: Buffer[] = [];
    let size = 0;
    const take = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= limit) return void chunks.push(chunk);
      stream.off('data', take);
      reject(tooLarge(limit));
    };
    stream.on('data', take).resume();
    finished(stream, { writable: false }, (error) => {
      if (error) reject(new Disconnected());
      else resolve({ bytes: Buffer.concat(chunks), type });
    });
  });
}
