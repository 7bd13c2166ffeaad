import type { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { NodeBridge } from '../../bridge/node-bridge.js';
import { NodeRequest } from '../node/node-request.js';

/** The streams that `preParsing` hooks, such as decompression, have put in place of a body. */
export const replacedStreams = new WeakMap<FastifyRequest, Readable>();

export class FastifyIncoming extends NodeRequest {
  readonly #request: FastifyRequest;
  readonly #reply: FastifyReply;

  constructor(request: FastifyRequest, reply: FastifyReply, bridge: NodeBridge | undefined) {
    super(request.raw, reply.raw, bridge);
    this.#request = request;
    this.#reply = reply;
  }

  get target(): string {
    return this.#request.url;
  }

  get protocol(): string {
    return this.#request.protocol;
  }

  get host(): string {
    return this.#request.host;
  }

  get address(): string | undefined {
    return this.#request.ip;
  }

  override responseHeader(name: string): number | string | string[] | undefined {
    return this.#reply.getHeader(name);
  }

  protected parsedBody(): unknown {
    return this.#request.body;
  }

  protected override replacedStream(): Readable | undefined {
    return replacedStreams.get(this.#request);
  }
}
