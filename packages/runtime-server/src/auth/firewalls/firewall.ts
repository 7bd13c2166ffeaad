import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import type { Next } from '../../http/middleware.js';
import type { Container } from '../../kernel/injection/container.js';
import { AuthContext } from '../auth-context.js';
import { requireBootloader } from '../require-bootloader.js';

/** Middleware that lets only some visitors through: by default, all who are logged in. */
export abstract class Firewall {
  /** Whether a visitor who is logged in may pass. */
  protected allows(_actor: object, _request: HttpRequest): boolean | Promise<boolean> {
    return true;
  }

  /** Answers whoever may not pass, or throws. */
  protected abstract deny(
    request: HttpRequest,
    container: Container,
  ): HttpResponse | Promise<HttpResponse>;

  async handle(request: HttpRequest, next: Next, container: Container): Promise<HttpResponse> {
    const { actor } = container.get(AuthContext);
    const isAllowed = actor && (await this.allows(actor, request));
    const response = await (isAllowed ? next() : this.deny(request, container));
    // Otherwise the Back button would show a page from the browser's cache after a logout.
    return response.header('cache-control')
      ? response
      : response.withHeader('cache-control', 'no-store');
  }

  /** @internal */
  $verify(container: Container): void {
    requireBootloader(container, this.constructor.name);
  }
}
