import { createServer, request, type RequestListener, type Server } from 'node:http';
import type { Socket } from 'node:net';
import type { HttpRequest } from '../../../core/src/http/http-request.js';
import { HttpResponse } from '../../../core/src/http/http-response.js';
import type { Bridge } from './bridge.js';
import { MemorySocket, type Peer } from './memory-socket.js';

/** A call carries the visitor's headers, which may fill Node's default, and some more. */
const MAX_HEADER_SIZE = 64 * 1024;

/**
 * The way into a Node host: an HTTP server that never listens. Each call gets a new connection in
 * memory, so the host sees a real request and response. Reusing a connection would hand one call
 * the async context of another.
 */
export class NodeBridge implements Bridge {
  readonly #server: Server;
  readonly #peer: Peer;

  static into(listener: RequestListener): NodeBridge {
    return new NodeBridge(createServer({ maxHeaderSize: MAX_HEADER_SIZE }, listener), {});
  }

  private constructor(server: Server, peer: Peer) {
    this.#server = server;
    this.#peer = peer;
  }

  /** The same bridge, for calls that seem to come from a visitor's socket. */
  from(peer: Peer): Bridge {
    return new NodeBridge(this.#server, peer);
  }

  request({ method, url, headers, body, signal }: HttpRequest): Promise<HttpResponse> {
    return new Promise((resolve, reject) => {
      const [client, server] = MemorySocket.pair(this.#peer);
      const outgoing = request({
        method,
        path: url,
        headers,
        maxHeaderSize: MAX_HEADER_SIZE,
        createConnection: () => client as unknown as Socket,
      });
      const abort = (): void => void outgoing.destroy(new Error('The call was aborted.'));
      signal?.addEventListener('abort', abort);
      outgoing.on('close', () => signal?.removeEventListener('abort', abort));
      outgoing.on('error', reject);
      outgoing.on('response', (response) => {
        resolve(
          new HttpResponse(response, { status: response.statusCode, headers: response.headers }),
        );
      });
      this.#server.emit('connection', server);
      outgoing.end(body as Uint8Array | undefined);
    });
  }
}
