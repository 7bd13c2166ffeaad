import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { siteOf, type App } from '../app/app.js';
import { NodeBridge } from '../bridge/node-bridge.js';
import { claim } from '../http/claim.js';
import { giveBack, respond } from '../http/pipeline.js';
import { discard } from '../http/response-streams.js';
import { NodeRequest } from './node/node-request.js';
import { applyHeaders } from './node/response-headers.js';
import type { UploadHolder } from './node/uploads.js';

// Described here, so that these types need no `@types/koa`.
interface KoaApplication {
  callback(): RequestListener;
}

interface KoaContext {
  app: KoaApplication;
  req: IncomingMessage;
  res: ServerResponse;
  request: object;
  originalUrl: string;
  protocol: string;
  host: string;
  ip: string;
  status: number;
  body: unknown;
  respond?: boolean;
}

type Middleware = (context: KoaContext, next: () => Promise<unknown>) => Promise<unknown>;

/**
 * Koa middleware that serves an application. Mount it after the host's own routes.
 *
 * Koa does not tell middleware of its server. Pass `{ server }` if `app.renderToString` must reach
 * the host's routes before a first request has come this way.
 *
 * @example server.use(viewi(app));
 */
export function viewi(app: App, options: { server?: KoaApplication } = {}): Middleware {
  const site = siteOf(app, 'viewi()');
  // A failure is left unhandled, so that it ends the process as any mistake at the start would.
  void app.boot();
  const bridges = new WeakMap<KoaApplication, NodeBridge>();

  const bridgeInto = (host: KoaApplication): NodeBridge => {
    if (!bridges.has(host)) {
      // Made at the first call, when the host has all of its middleware.
      let listener: RequestListener | undefined;
      const bridge = NodeBridge.into((...exchange) => (listener ??= host.callback())(...exchange));
      bridges.set(host, bridge);
      site.hostBridge = bridge;
    }
    return bridges.get(host)!;
  };
  if (options.server) bridgeInto(options.server);

  return async (context, next) => {
    // In Koa, a route may answer and still call `next`.
    if (context.status !== 404 || context.body !== undefined || context.respond === false) {
      return next();
    }
    if (!site.kernel.isBooted) await app.boot();
    const incoming = new KoaRequest(context, bridgeInto(context.app));
    const claimed = claim(site, incoming);
    if (claimed.kind === 'not-found') {
      giveBack(site, incoming, claimed);
      return next();
    }

    const outgoing = await respond(site, incoming, claimed);
    // A timeout middleware may have answered meanwhile.
    if (context.res.headersSent) return discard(outgoing);
    // Through the context, so that compression and sessions see the response on its way out. A
    // `null` body sets a status of 204 and clears headers, so the body goes first.
    context.body = outgoing.body ?? null;
    context.status = outgoing.status;
    applyHeaders(context.res, outgoing);
  };
}

export default viewi;

class KoaRequest extends NodeRequest {
  readonly #context: KoaContext;

  constructor(context: KoaContext, bridge: NodeBridge) {
    super(context.req, context.res, bridge);
    this.#context = context;
  }

  get target(): string {
    return this.#context.originalUrl;
  }

  get protocol(): string {
    return this.#context.protocol;
  }

  get host(): string {
    return this.#context.host;
  }

  get address(): string | undefined {
    return this.#context.ip || undefined;
  }

  protected parsedBody(): unknown {
    const { rawBody, body } = this.#context.request as { rawBody?: unknown; body?: unknown };
    return rawBody ?? body;
  }

  protected override uploadHolder(): UploadHolder {
    return this.#context.request;
  }
}
