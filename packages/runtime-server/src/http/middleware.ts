import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../core/src/http/http-response.js';
import type { Container } from '../kernel/injection/container.js';
import type { Layer } from '../kernel/layers.js';

/**
 * Runs the rest of the request, with another `request` if one is given. It does not reject: an
 * error further in has become a response by then.
 */
export type Next = (request?: HttpRequest) => Promise<HttpResponse>;

/**
 * A function `(request, next, container)`, or a class or an object with such a `handle` method.
 *
 * @example const noIndex: Middleware = async (_, next) => (await next()).withHeader('X-Robots-Tag', 'none');
 */
export type Middleware = Layer<
  'handle',
  (request: HttpRequest, next: Next, container: Container) => HttpResponse | Promise<HttpResponse>
>;
