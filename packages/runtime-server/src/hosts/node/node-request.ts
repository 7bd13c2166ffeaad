import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { HttpError } from '../../../../core/src/http/http-error.js';
import type { Bridge } from '../../bridge/bridge.js';
import type { NodeBridge } from '../../bridge/node-bridge.js';
import type { Incoming, IncomingBody } from '../../http/incoming.js';
import { Disconnected } from '../../http/interruptions.js';
import { readRequestStream, tooLarge } from '../../http/read-stream.js';
import { restoreBody, restoreUploadForm } from './parsed-body.js';
import { uploadsOf, type UploadHolder } from './uploads.js';

/** What Fastify, Express and Koa have in common. Each adds what it knows better than Node. */
export abstract class NodeRequest implements Incoming {
  abstract readonly target: string;
  abstract readonly protocol: string;
  abstract readonly host: string;
  abstract readonly address: string | undefined;

  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #bridge: NodeBridge | undefined;

  constructor(request: IncomingMessage, response: ServerResponse, bridge: NodeBridge | undefined) {
    this.#request = request;
    this.#response = response;
    this.#bridge = bridge;
  }

  /** What the host's body parser made of the body. */
  protected abstract parsedBody(): unknown;

  /** Where the host's multipart parser leaves files. */
  protected uploadHolder(): UploadHolder {
    return {};
  }

  /** The stream that a hook has put in place of the request's own. */
  protected replacedStream(): Readable | undefined {
    return undefined;
  }

  get method(): string {
    return this.#request.method!;
  }

  get headers(): IncomingMessage['headers'] {
    return this.#request.headers;
  }

  get bridge(): Bridge | undefined {
    return this.#bridge?.from(this.#request.socket);
  }

  responseHeader(name: string): number | string | string[] | undefined {
    return this.#response.getHeader(name);
  }

  onDisconnect(listener: () => void): void {
    const response = this.#response;
    if (response.destroyed) return listener();
    response.on('close', () => {
      if (!response.writableEnded) listener();
    });
  }

  async readBody(limit: number): Promise<IncomingBody> {
    const { 'content-type': type = '', 'content-encoding': encoding } = this.headers;
    const replaced = this.replacedStream();
    if (replaced) return this.#readReplaced(replaced, type, limit);

    // The stream tells the truth: Express 4 and Koa's parser set a body of `{}` without reading.
    const request = this.#request;
    if (!request.readableDidRead && !request.readableEnded) {
      return readRequestStream(request, { type, encoding }, limit);
    }
    const parsed = request.readableDidRead ? this.parsedBody() : undefined;
    const uploads = /^multipart\//i.test(type) ? await uploadsOf(this.uploadHolder()) : [];
    const body =
      uploads.length > 0
        ? await restoreUploadForm(parsed, uploads, limit)
        : restoreBody(parsed, type);
    // A declared length has been checked, but says little of a body that the parser has inflated.
    const isMeasured = this.headers['content-length'] !== undefined && encoding === undefined;
    if (body.bytes.length > limit && !isMeasured) throw tooLarge(limit);
    return body;
  }

  /** Such a stream also fails while the visitor is still there, as on a body that is no gzip. */
  async #readReplaced(stream: Readable, type: string, limit: number): Promise<IncomingBody> {
    try {
      return await readRequestStream(stream, { type }, limit);
    } catch (error) {
      if (!(error instanceof Disconnected) || this.#response.destroyed) throw error;
      throw new HttpError(400, 'The body cannot be decoded.');
    }
  }
}
