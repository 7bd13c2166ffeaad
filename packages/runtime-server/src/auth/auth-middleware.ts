import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../core/src/http/http-response.js';
import { CurrentRequest } from '../http/containers.js';
import type { Next } from '../http/middleware.js';
import type { Container } from '../kernel/injection/container.js';
import { ConfigurationError } from '../kernel/settings/configuration-error.js';
import type { AuthRegistry } from './registry.js';
import { RequestAuth } from './request-auth.js';

/** Looks the request's token up, ahead of all that may ask for it. */
export class AuthMiddleware {
  readonly #registry: AuthRegistry;
  /** Not in the request's container: a service there would make every page count as personal. */
  readonly #byRequest = new WeakMap<CurrentRequest, RequestAuth>();

  constructor(registry: AuthRegistry) {
    this.#registry = registry;
  }

  authOf(container: Container): RequestAuth {
    const current = container.get(CurrentRequest);
    let auth = this.#byRequest.get(current);
    if (!auth)
      this.#byRequest.set(current, (auth = new RequestAuth(current.context, this.#registry)));
    return auth;
  }

  $verify(container: Container): void {
    this.#registry.isSealed = true;
    this.#registry.check({}, container);
    if (this.#registry.providers.length > 0) return;
    throw new ConfigurationError(
      "AuthBootloader has no actor provider. Call its addActorProvider in a bootloader's init.",
    );
  }

  async handle(_request: HttpRequest, next: Next, container: Container): Promise<HttpResponse> {
    const auth = this.authOf(container);
    await auth.load();
    let response = await next();
    for (const [name, value] of auth.headers) response = response.withHeader(name, value);
    const lacksChallenge = response.status === 401 && !response.header('www-authenticate');
    return lacksChallenge && auth.acceptsBearer
      ? response.withHeader('www-authenticate', 'Bearer')
      : response;
  }
}
