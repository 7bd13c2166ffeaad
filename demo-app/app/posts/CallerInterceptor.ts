import { ConfigService, type HttpInterceptor, type HttpRequest, type HttpResponse } from 'viewi';

/** Tells the API which side is calling, so that a post can show how it arrived. */
export class CallerInterceptor implements HttpInterceptor {
  constructor(private config: ConfigService) {}

  intercept(
    request: HttpRequest,
    next: (request: HttpRequest) => Promise<HttpResponse>,
  ): Promise<HttpResponse> {
    return next(request.withHeader('X-Caller', this.config.isServer() ? 'server' : 'browser'));
  }
}
