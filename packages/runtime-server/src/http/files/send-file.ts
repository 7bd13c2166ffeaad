import type { IncomingMessage } from 'node:http';
import send from '@fastify/send';
import { toHeaderMap, type HeaderInput } from '../../../../core/src/http/headers.js';
import type { Incoming } from '../incoming.js';
import { chooseEncoding } from '../negotiation.js';
import { plainResponse, toOutgoing, type Outgoing } from '../outgoing.js';
import { EXTENSIONS, type PublicFile } from './public-files.js';

/** The type and the caching are set by `chooseVariant`, and hidden files are not in the list. */
export const SEND_OPTIONS = { contentType: false, cacheControl: false, dotfiles: 'allow' } as const;

/** The form of a file that suits a request best, and the headers that describe it. */
export function chooseVariant(
  file: PublicFile,
  requestHeaders: HeaderInput,
): { path: string; headers: Record<string, string> } {
  const type = send.mime.getType(file.path) ?? 'application/octet-stream';
  const headers: Record<string, string> = {
    'content-type': send.isUtf8MimeType(type) ? `${type}; charset=utf-8` : type,
    'cache-control': file.isHashed ? 'public, max-age=31536000, immutable' : 'public, max-age=0',
  };
  // A page fetches its modules with CORS when a CDN serves them.
  if (file.isHashed) headers['access-control-allow-origin'] = '*';
  if (file.encodings.length === 0) return { path: file.path, headers };

  headers.vary = 'Accept-Encoding';
  const encoding = chooseEncoding(requestHeaders, file.encodings);
  if (!encoding) return { path: file.path, headers };
  headers['content-encoding'] = encoding;
  return { path: file.path + EXTENSIONS[encoding], headers };
}

/** Answers with a file, heeding ranges and conditional requests. */
export async function sendFile(file: PublicFile, incoming: Incoming): Promise<Outgoing> {
  const variant = chooseVariant(file, incoming.headers);
  const request = { method: incoming.method, headers: incoming.headers } as IncomingMessage;
  const result = await send(request, encodeURI(variant.path), { ...SEND_OPTIONS, root: file.root });
  const { statusCode: status, stream, type } = result;
  const headers = toHeaderMap(result.headers);
  if (type !== 'file') {
    const range = { 'content-range': headers['content-range'] };
    return toOutgoing(plainResponse(type === 'error' ? status : 404, undefined, range));
  }
  const body = status === 304 ? undefined : stream;
  return { status, headers: { ...headers, ...variant.headers }, setCookies: [], body };
}
