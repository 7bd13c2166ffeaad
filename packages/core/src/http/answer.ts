import { decodeText, isJsonType, isTextType } from './body.js';
import type { HeaderMap } from './headers.js';
import { HttpError } from './http-error.js';
import type { HttpRequest } from './http-request.js';
import { HttpResponse } from './http-response.js';

/** A response before its body is parsed. */
export interface Answer {
  status: number;
  headers: HeaderMap;
  /** Text for JSON and text types, else bytes. */
  content: string | Uint8Array;
}

export function contentOf(bytes: Uint8Array, headers: HeaderMap): string | Uint8Array {
  const type = headers['content-type'] ?? '';
  return isJsonType(type) || isTextType(type) ? decodeText(bytes, type) : bytes;
}

/** The response that a caller sees. Both sides make it here, so they cannot disagree. */
export function parseAnswer({ status, headers, content }: Answer, call: HttpRequest): HttpResponse {
  const type = headers['content-type'] ?? '';
  let body: unknown = content;
  if (content.length === 0) {
    body = undefined;
  } else if (typeof content !== 'string') {
    body = new Blob([content as Uint8Array<ArrayBuffer>], { type });
  } else if (isJsonType(type)) {
    try {
      body = JSON.parse(content);
    } catch (cause) {
      // A failure keeps its status, with the text as its body.
      if (status < 400) throw noAnswer(call, 'gave malformed JSON', cause);
    }
  }
  return new HttpResponse(body, { status, headers });
}

/** The query stays out of the message, since it may hold a key. */
export function describeCall(call: HttpRequest): string {
  return `${call.method} ${call.path}`;
}

export function noAnswer(call: HttpRequest, what: string, cause?: unknown): HttpError {
  return new HttpError(0, undefined, { message: `${describeCall(call)} ${what}`, cause });
}
