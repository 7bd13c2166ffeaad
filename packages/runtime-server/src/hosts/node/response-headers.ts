import type { OutgoingHttpHeader } from 'node:http';
import { joinVary } from '../../http/negotiation.js';
import type { Outgoing } from '../../http/outgoing.js';

interface HeaderTarget {
  getHeader(name: string): OutgoingHttpHeader | undefined;
  setHeader(name: string, value: string | string[]): unknown;
}

/** Sets a response's headers, keeping the cookies and `Vary` of the host's middleware. */
export function applyHeaders(target: HeaderTarget, { headers, setCookies }: Outgoing): void {
  for (const name in headers) {
    target.setHeader(
      name,
      name === 'vary' ? joinVary(target.getHeader(name), headers.vary) : headers[name],
    );
  }
  if (setCookies.length === 0) return;
  const earlier = [target.getHeader('set-cookie') ?? []].flat().map(String);
  target.setHeader('set-cookie', [...earlier, ...setCookies]);
}
