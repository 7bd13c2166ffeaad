import { decodeText, isJsonType, isTextType } from '../../../../core/src/http/body.js';
import { HttpError } from '../../../../core/src/http/http-error.js';
import { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { Incoming, IncomingBody } from '../incoming.js';
import { isFormType, tooLarge } from '../read-stream.js';
import type { RequestContext } from '../request-context.js';

/** Gives the request its parsed body. */
export async function readBody(context: RequestContext, incoming: Incoming): Promise<void> {
  const { request, site } = context;
  const limit = site.limits.body;
  if (Number(request.headers['content-length']) > limit) throw tooLarge(limit);

  const received = await incoming.readBody(limit);
  if (received.bytes.length > 0) {
    const init = { ...request, body: await parse(received), rawBody: received.bytes };
    context.request = new HttpRequest(request.method, request.url, init);
  }
}

async function parse({ bytes, type }: IncomingBody): Promise<unknown> {
  const content = bytes as Uint8Array<ArrayBuffer>;
  try {
    if (isJsonType(type)) return JSON.parse(decodeText(bytes, type));
    if (isFormType(type)) {
      return await new Response(content, { headers: { 'content-type': type } }).formData();
    }
  } catch {
    throw new HttpError(400, `The body is not valid ${isJsonType(type) ? 'JSON' : 'form data'}.`);
  }
  return isTextType(type) ? decodeText(bytes, type) : new Blob([content], { type });
}
