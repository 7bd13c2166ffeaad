import type { Server, ServerResponse } from 'node:http';
import { Server as NetServer, type Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';

const MILLISECONDS_FOR_BACKLOG = 250;

/**
 * Node keeps a connection's response here, and no public API gives it. To track them ourselves,
 * every request would need two listeners, or would stay in memory while its connection idles.
 */
type Connection = Socket & { _httpMessage?: ServerResponse | null };

/** A server's open connections. */
export class Connections {
  readonly #server: Server;
  /** With the bytes that each had carried at the last sweep. */
  readonly #open = new Map<Connection, number>();
  #accepted = 0;

  constructor(server: Server) {
    this.#server = server;
    server.on(
      'setSecureContext' in server ? 'secureConnection' : 'connection',
      (socket: Socket) => {
        this.#accepted++;
        this.#open.set(socket, -1);
        socket.once('close', () => this.#open.delete(socket));
      },
    );
  }

  /**
   * Stops listening, and resolves when the last connection has ended. Each is told to close with
   * its next response. A client may be about to use an idle one, so that gets `linger` milliseconds.
   */
  async drain(linger: number): Promise<void> {
    await this.#acceptBacklog();
    const server = this.#server;
    server.prependListener('request', (_, response) => (response.shouldKeepAlive = false));
    // The HTTP server's own `close` would drop the idle connections at once.
    const closed = new Promise((resolve) => NetServer.prototype.close.call(server, resolve));
    this.#sweep();
    // A turn later, so that requests which came while the process was busy have been read.
    const timer = setInterval(() => setImmediate(() => this.#sweep()), linger);
    await closed;
    clearInterval(timer);
    server.close();
  }

  cut(): void {
    for (const connection of this.#open.keys()) connection.destroy();
  }

  /** The system resets the connections that it has queued, and Node takes one in each turn. */
  async #acceptBacklog(): Promise<void> {
    const end = performance.now() + MILLISECONDS_FOR_BACKLOG;
    await nextTurn();
    for (let before = -1; before !== this.#accepted && performance.now() < end;) {
      before = this.#accepted;
      await nextTurn();
    }
  }

  #sweep(): void {
    for (const [connection, before] of this.#open) {
      const bytes = connection.bytesRead + connection.bytesWritten;
      this.#open.set(connection, bytes);
      const response = connection._httpMessage;
      if (!response && bytes === before) connection.destroySoon();
      else if (response && !response.headersSent) response.shouldKeepAlive = false;
    }
  }
}
