import { Duplex } from 'node:stream';

/** What a host reads from a socket to learn who is calling. */
export interface Peer {
  remoteAddress?: string;
  remotePort?: number;
  remoteFamily?: string;
  localAddress?: string;
  localPort?: number;
  encrypted?: boolean;
}

type Callback = (error?: Error | null) => void;

/** One end of a connection that exists only in memory. */
export class MemorySocket extends Duplex implements Peer {
  #other!: MemorySocket;
  readonly #peer: Peer;

  /** The server's end looks like `peer`, the socket of the visitor's own request. */
  static pair(peer: Peer): [client: MemorySocket, server: MemorySocket] {
    const client = new MemorySocket({});
    const server = new MemorySocket(peer);
    client.#other = server;
    server.#other = client;
    return [client, server];
  }

  private constructor(peer: Peer) {
    super();
    this.#peer = peer;
  }

  get remoteAddress(): string | undefined {
    return this.#peer.remoteAddress;
  }

  get remotePort(): number | undefined {
    return this.#peer.remotePort;
  }

  get remoteFamily(): string | undefined {
    return this.#peer.remoteFamily;
  }

  get localAddress(): string | undefined {
    return this.#peer.localAddress;
  }

  get localPort(): number | undefined {
    return this.#peer.localPort;
  }

  get encrypted(): boolean | undefined {
    return this.#peer.encrypted;
  }

  override _read(): void {}

  override _writev(writes: { chunk: Buffer }[], callback: Callback): void {
    // Later, as on a network: neither HTTP parser expects to be entered from its own write.
    process.nextTick(() => {
      for (const { chunk } of writes) this.#other.push(chunk);
      callback();
    });
  }

  override _final(callback: Callback): void {
    this.#other.push(null);
    callback();
  }

  override _destroy(error: Error | null, callback: Callback): void {
    // The other end reads what was sent, and then finds the connection ended.
    if (!this.writableFinished) process.nextTick(() => this.#other.destroy());
    callback(error);
  }

  /** How Node closes a finished connection. Without it, it ends this one twice, which is slow. */
  destroySoon(): void {
    this.end(() => this.destroy());
  }

  // Middleware tunes its sockets with these. The render's deadline stands in for timeouts.

  setTimeout(): this {
    return this;
  }

  setNoDelay(): this {
    return this;
  }

  setKeepAlive(): this {
    return this;
  }

  address(): { address?: string; port?: number; family?: string } {
    return { address: this.localAddress, port: this.localPort, family: this.remoteFamily };
  }
}
