import { ConfigService } from '../../../core/src/config-service.js';
import { HttpRequest } from '../../../core/src/http/http-request.js';
import { Transport } from '../../../core/src/http/transport.js';
import { Container, type Lifetime, type Token } from '../../../core/src/injection/container.js';
import { ClientRoute } from '../../../core/src/routing/client-route.js';
import type { RequestContext } from './request-context.js';
import type { RequestScope } from './request-scope.js';

/** A request's container. It makes the built-in services only when they are asked for. */
export class RequestContainer extends Container {
  readonly #context: RequestContext;
  readonly #scope: RequestScope;

  constructor(context: RequestContext, scope: RequestScope) {
    super();
    this.#context = context;
    this.#scope = scope;
  }

  override get<T>(token: Token<T>, implementation?: Token<T>, lifetime?: Lifetime): T {
    return (this.#builtIn(token) as T | undefined) ?? super.get(token, implementation, lifetime);
  }

  #builtIn(token: Token): unknown {
    switch (token) {
      case Transport:
        return this.#scope.transport;
      case ClientRoute:
        return this.#scope.routing.clientRoute;
      case ConfigService:
        return this.#context.site.config;
      case HttpRequest:
        this.#context.exposeCredentials();
        return this.#context.request;
    }
  }
}
