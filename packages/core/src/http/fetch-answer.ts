import { contentOf, type Answer } from './answer.js';
import type { EncodedRequest } from './transport.js';

export const DEFAULT_ACCEPT = 'application/json, */*;q=0.8';

/** Sends a call over the network. */
export async function fetchAnswer(
  url: string | URL,
  { method, headers, body }: EncodedRequest,
  signal: AbortSignal,
  read: (response: Response) => Promise<Uint8Array> = readAll,
): Promise<Answer> {
  const response = await fetch(url, {
    method,
    headers: { accept: DEFAULT_ACCEPT, ...headers },
    body: body as BodyInit | undefined,
    signal,
  });
  const received = Object.fromEntries(response.headers);
  delete received['set-cookie'];
  const content = contentOf(await read(response), received);
  return { status: response.status, headers: received, content };
}

async function readAll(response: Response): Promise<Uint8Array> {
  return new Uint8Array(await response.arrayBuffer());
}
