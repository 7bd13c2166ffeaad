import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { siteOf, type App } from '../app/app.js';
import { NodeBridge } from '../bridge/node-bridge.js';
import { claim } from '../http/claim.js';
import type { Outgoing } from '../http/outgoing.js';
import { giveBack, respond } from '../http/pipeline.js';
import { discard } from '../http/response-streams.js';
import { NodeRequest } from './node/node-request.js';
import { applyHeaders } from './node/response-headers.js';
import type { UploadHolder } from './node/uploads.js';

// Described here, so that these types need no `@types/express`, and fit versions 4 and 5 alike.
type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

interface ExpressApplication extends RequestListener {
  parent?: ExpressApplication;
  get(setting: 'trust proxy fn'): (address: string | undefined, hop: number) => boolean;
}

interface ExpressMessage extends IncomingMessage, UploadHolder {
  app: ExpressApplication;
  originalUrl: string;
  protocol: string;
  ip: string | undefined;
  body?: unknown;
}

/**
 * Express middleware that serves an application. Mount it after the host's own routes.
 *
 * @example server.use(viewi(app));
 */
export function viewi(app: App): Middleware {
  const site = siteOf(app, 'viewi()');
  // A failure is left unhandled, so that it ends the process as any mistake at the start would.
  void app.boot();
  const bridges = new WeakMap<ExpressApplication, NodeBridge>();

  const bridgeInto = (host: ExpressApplication): NodeBridge => {
    if (!bridges.has(host)) {
      // Calls enter at the outermost application, as the browser's do.
      const bridge = NodeBridge.into((request, response) => outermost(host)(request, response));
      bridges.set(host, bridge);
      site.hostBridge = bridge;
    }
    return bridges.get(host)!;
  };

  const middleware: Middleware = (request, response, next) => {
    if (!site.kernel.isBooted) {
      return void app
        .boot()
        .then(() => middleware(request, response, next))
        .catch(next);
    }
    const message = request as ExpressMessage;
    const incoming = new ExpressRequest(message, response, bridgeInto(message.app));
    const claimed = claim(site, incoming);
    if (claimed.kind === 'not-found') {
      giveBack(site, incoming, claimed);
      return next();
    }
    respond(site, incoming, claimed)
      .then((outgoing) => send(outgoing, response, (error) => next(error)))
      .catch(next);
  };

  // `server.use` takes a function with `handle` and `set` for a sub-application, and tells it of
  // its parent. That gives `renderToString` a bridge before the first request comes this way.
  return Object.assign(middleware, {
    handle: middleware,
    set: (): void => {},
    emit: (_event: 'mount', parent: ExpressApplication): void => void bridgeInto(parent),
  });
}

export default viewi;

function outermost(host: ExpressApplication): ExpressApplication {
  return host.parent ? outermost(host.parent) : host;
}

function send(outgoing: Outgoing, response: ServerResponse, fail: (error: Error) => void): void {
  const { status, body } = outgoing;
  // A timeout middleware may have answered meanwhile, or the visitor may have left. Node 24's
  // `pipeline` would then throw, and leave the stream open.
  if (response.headersSent || response.destroyed) return discard(outgoing);
  response.statusCode = status;
  applyHeaders(response, outgoing);
  if (body instanceof Readable) {
    pipeline(body, response, (error) => {
      if (error && error.code !== 'ERR_STREAM_PREMATURE_CLOSE') fail(error);
    });
    return;
  }
  if (body !== undefined) response.setHeader('content-length', Buffer.byteLength(body));
  response.end(body);
}

class ExpressRequest extends NodeRequest {
  readonly #message: ExpressMessage;

  constructor(message: ExpressMessage, response: ServerResponse, bridge: NodeBridge) {
    super(message, response, bridge);
    this.#message = message;
  }

  get target(): string {
    return this.#message.originalUrl;
  }

  get protocol(): string {
    return this.#message.protocol;
  }

  /** Express 5's `req.host`. That of Express 4 drops the port. */
  get host(): string {
    const { app, headers, socket } = this.#message;
    const forwarded = headers['x-forwarded-host'];
    const isTrusted = forwarded && app.get('trust proxy fn')(socket.remoteAddress, 0);
    return isTrusted ? String(forwarded).split(',')[0].trim() : (headers.host ?? '');
  }

  get address(): string | undefined {
    return this.#message.ip;
  }

  protected parsedBody(): unknown {
    return this.#message.body;
  }

  protected override uploadHolder(): UploadHolder {
    return this.#message;
  }
}
