import { once } from 'node:events';
import { createServer, request, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseFragment } from 'parse5';

export interface Sent {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Buffer;
  signal?: AbortSignal;
}

/** Unlike `fetch`, it sends the path and headers as given, and leaves the body encoded. */
export async function send(origin: string, path: string, { body, ...options }: Sent = {}) {
  const { hostname, port } = new URL(origin);
  const outgoing = request({ hostname, port, path, agent: false, ...options }).end(body);
  const [response] = await once(outgoing, 'response');
  outgoing.on('error', () => {});
  const bytes = Buffer.concat(await response.toArray());
  const cookies: string[] = response.headers['set-cookie'] ?? [];
  return {
    status: response.statusCode as number,
    headers: response.headers,
    bytes,
    text: bytes.toString(),
    cookies,
    /** What a browser would send back. */
    cookie: cookies.map((line) => line.split(';')[0]).join('; '),
  };
}

/** The JSON that a page printed in `<pre id="out">`. */
export function printed({ text }: { text: string }) {
  const inner = /<pre id="out">(.*?)<\/pre>/s.exec(text)?.[1];
  if (inner === undefined) throw new Error(`The page printed nothing:\n${text}`);
  const nodes = parseFragment(inner).childNodes;
  return JSON.parse(nodes.map((node) => ('value' in node ? node.value : '')).join(''));
}

export function pageState({ text }: { text: string }) {
  return JSON.parse(/id="viewi-state">(.*?)<\/script>/s.exec(text)![1]);
}

export interface Listening {
  url: string;
  server: Server;
  close(): Promise<void>;
}

export async function listen(host: RequestListener | Server): Promise<Listening> {
  const server = typeof host === 'function' ? createServer(host) : host;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    server,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

let copies = 0;

/** A fresh instance of a project's `dist/app.js`. Its `app.ts` can spread `globalThis.appOptions`. */
export async function importApp(root: string, options: object = {}) {
  Object.assign(globalThis, { appOptions: options });
  const url = pathToFileURL(join(root, 'dist/app.js'));
  return import(`${url}?copy=${++copies}`);
}
