import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import type { PublicFile } from '../../http/files/public-files.js';
import { chooseVariant, SEND_OPTIONS } from '../../http/files/send-file.js';
import { joinVary } from '../../http/negotiation.js';
import { plainResponse, toOutgoing, type Outgoing } from '../../http/outgoing.js';
import { discard } from '../../http/response-streams.js';

const variantHeaders = new WeakMap<FastifyReply, Record<string, string>>();

export const STATIC_OPTIONS = {
  ...SEND_OPTIONS,
  serve: false as const,
  // Called only once the file is found. An error must not go out as immutable, or as Brotli.
  setHeaders: (reply: FastifyReply): void => setHeaders(variantHeaders.get(reply)!, reply),
};

export function sendStatic(file: PublicFile, request: FastifyRequest, reply: FastifyReply): void {
  const { path, headers } = chooseVariant(file, request.headers);
  variantHeaders.set(reply, headers);
  reply.sendFile(path, file.root);
}

export function send(outgoing: Outgoing, reply: FastifyReply): void {
  // A timeout hook may have answered meanwhile.
  if (reply.sent) return discard(outgoing);
  const { status, headers, setCookies, body } = outgoing;
  setHeaders(headers, reply);
  if (setCookies.length > 0) {
    // Fastify adds to its own cookies, but would replace those set on the raw response.
    const earlier = [reply.getHeader('set-cookie') ?? []].flat();
    reply.removeHeader('set-cookie').header('set-cookie', [...earlier, ...setCookies]);
  }
  reply.code(status).send(body);
}

/** Fastify's own handler would show the visitor why a stream could not begin, file name and all. */
export function sendFailure(error: FastifyError, _: FastifyRequest, reply: FastifyReply): void {
  if ((error.statusCode ?? 500) < 500) return void reply.send(error);
  for (const name of Object.keys(reply.getHeaders())) reply.removeHeader(name);
  send(toOutgoing(plainResponse(500)), reply);
}

function setHeaders(headers: Record<string, string>, reply: FastifyReply): void {
  for (const name in headers) {
    const value = headers[name];
    reply.header(name, name === 'vary' ? joinVary(reply.getHeader(name), value) : value);
  }
}
