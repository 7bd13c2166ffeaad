import { HttpClient } from '../../../core/src/http/http-client.js';
import { HttpRequest } from '../../../core/src/http/http-request.js';
import { Transport } from '../../../core/src/http/transport.js';
import type { Token } from '../../../core/src/injection/container.js';
import { ClientRoute } from '../../../core/src/routing/client-route.js';
import { PrivateTransport } from '../bridge/calls/private-transport.js';
import { Container } from '../kernel/injection/container.js';
import type { RequestContext } from './request-context.js';
import type { RequestScope } from './request-scope.js';

/** Viewi's own services inject this to reach the state of their request. */
export abstract class CurrentRequest {
  abstract readonly context: RequestContext;
}

/** What only a request can give. */
export const REQUEST_TOKENS: readonly Token[] = [
  CurrentRequest,
  HttpRequest,
  HttpClient,
  Transport,
  ClientRoute,
];

/** A request's container, for its middleware, controllers and stores. */
export class RequestContainer extends Container implements CurrentRequest {
  constructor(readonly context: RequestContext) {
    super(context.site.kernel.container);
    this.params = context.request.params;
  }

  override report(error: unknown): void {
    this.context.report(error);
  }

  override builtIn(token: Token): unknown {
    switch (token) {
      case CurrentRequest:
        return this;
      case HttpRequest:
        return this.context.request;
      case HttpClient:
        return new HttpClient(this);
      case Transport:
        return new PrivateTransport(this.context);
      case ClientRoute:
        return this.context.scope.routing.clientRoute;
    }
  }
}

/** The container of guards and components. The answers to its calls are embedded in the page. */
export class RenderContainer extends Container {
  readonly #context: RequestContext;
  readonly #scope: RequestScope;

  constructor(context: RequestContext, scope: RequestScope) {
    super(context.container, true);
    this.#context = context;
    this.#scope = scope;
  }

  override builtIn(token: Token): unknown {
    switch (token) {
      case HttpRequest:
        this.#context.exposeCredentials();
        return this.#context.request;
      case HttpClient:
        return new HttpClient(this);
      case Transport:
        return this.#scope.currentTransport;
      case ClientRoute:
        return this.#scope.routing.clientRoute;
    }
  }
}
