import type { HttpRequest, HttpResponse, Next } from 'viewi/server';

/** Add it to `createApp({ middleware })`, or to a route with `.middleware(NewMiddleware)`. */
export class NewMiddleware {
  async handle(request: HttpRequest, next: Next): Promise<HttpResponse> {
    const response = await next(request);
    return response;
  }
}
