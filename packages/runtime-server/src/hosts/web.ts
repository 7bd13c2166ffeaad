import { Readable } from 'node:stream';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import type { Site } from '../app/site.js';
import type { Bridge } from '../bridge/bridge.js';
import { claim } from '../http/claim.js';
import type { Incoming } from '../http/incoming.js';
import { onAbort } from '../http/interruptions.js';
import type { Outgoing } from '../http/outgoing.js';
import { respond } from '../http/pipeline.js';
import { readRequestStream } from '../http/read-stream.js';

/** What a host of web requests can tell `app.fetch`. */
export interface FetchOptions {
  /** The way to the host's own routes. Without one, calls reach only the application's. */
  bridge?: Bridge;
  /** The visitor's IP address. */
  address?: string;
  /** The nonce of the Content-Security-Policy that the host will put on the response. */
  nonce?: string;
}

/** @internal */
export async function answerWebRequest(
  site: Site,
  request: Request,
  options: FetchOptions | undefined,
): Promise<Response> {
  if (!site.kernel.isBooted) await site.kernel.boot();
  const { method, signal } = request;
  const url = new URL(request.url);
  const headers = Object.fromEntries(request.headers);
  const policy = options?.nonce && `default-src 'nonce-${options.nonce}'`;

  const incoming: Incoming = {
    method,
    headers,
    target: url.pathname + url.search,
    protocol: url.protocol.slice(0, -1),
    host: url.host,
    address: options?.address,
    bridge: options?.bridge,
    responseHeader: (name) => (name === 'content-security-policy' ? policy : undefined),
    onDisconnect: (listener) => onAbort(signal, listener),
    async readBody(limit) {
      if (request.bodyUsed) {
        throw new TypeError('The host has read the body. Give app.fetch a clone made before that.');
      }
      const stream = request.body
        ? Readable.fromWeb(request.body as NodeWebStream)
        : Readable.from([]);
      const format = { type: headers['content-type'], encoding: headers['content-encoding'] };
      return readRequestStream(stream, format, limit);
    },
  };
  return toWebResponse(await respond(site, incoming, claim(site, incoming)), request);
}

function toWebResponse(outgoing: Outgoing, { method, signal }: Request): Response {
  const { status, body } = outgoing;
  const headers = new Headers(outgoing.headers);
  for (const line of outgoing.setCookies) headers.append('set-cookie', line);
  if (body instanceof Readable) {
    // A host whose visitor has left may neither read the stream nor cancel it.
    onAbort(signal, () => body.destroy());
    if (method !== 'HEAD' && !signal.aborted) {
      return new Response(Readable.toWeb(body) as ReadableStream, { status, headers });
    }
    body.destroy();
    return new Response(null, { status, headers });
  }
  if (body !== undefined) headers.set('content-length', String(Buffer.byteLength(body)));
  return new Response(method === 'HEAD' ? null : (body as BodyInit | undefined), {
    status,
    headers,
  });
}
