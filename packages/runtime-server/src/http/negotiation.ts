import type { OutgoingHttpHeader } from 'node:http';
import Negotiator from 'negotiator';
import type { HeaderInput } from '../../../core/src/http/headers.js';

/** The first of `offered` that a request with these headers accepts. */
export function chooseEncoding(request: HeaderInput, offered: string[]): string | undefined {
  const headers = { 'accept-encoding': String(request['accept-encoding'] ?? '') };
  const usable = new Negotiator({ headers }).encodings(offered);
  return offered.find((name) => usable.includes(name));
}

export function joinVary(earlier: OutgoingHttpHeader | undefined, added: string): string {
  return earlier ? `${String(earlier)}, ${added}` : added;
}
