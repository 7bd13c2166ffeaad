import type { ComponentClass } from '../../../core/src/component/base-component.js';
import { isSafeMethod } from '../../../core/src/http/headers.js';
import { HttpResponse } from '../../../core/src/http/http-response.js';
import { nonceOf } from './assets.js';
import { HTML_TYPE } from './outgoing.js';
import type { RequestContext } from './request-context.js';

const REDIRECTED = Symbol('redirected');

/** Renders a page in the request's scope. The answer is its HTML, or the redirect it asked for. */
export async function renderPage(
  page: ComponentClass,
  context: RequestContext,
  errorStatus?: number,
): Promise<HttpResponse> {
  const { scope, request, site, host } = context;
  const { routing, container, transport } = scope;
  const { assets, views } = site.built;

  const { stores } = context;
  if (stores) await stores.prepareRender(views.startUp, views.byClass.get(page)?.name);

  // Middleware may have drawn anything that it left here from the visitor's credentials.
  if (context.container.isUsed) context.exposeCredentials();

  // Calls in flight may still set cookies for the redirect. After them, the rest is of no use.
  routing.onRedirect = () => void container.calls!.idle().then(() => scope.abort(REDIRECTED));

  const printAssets = (): string => {
    // Hydration would run the page's hooks again, without the form that they acted on.
    if (!isSafeMethod(request.method)) return '';
    return assets.print({
      page: views.byClass.get(page)!.name,
      isError: errorStatus !== undefined,
      params: container.params,
      calls: () => transport.transferred(),
      stores: () => stores?.transferred() ?? '',
      nonce: nonceOf(host.responseHeader?.('content-security-policy')),
    });
  };

  try {
    const pieces = await scope.render(page, { page: { assets: printAssets } });
    // Unlike `join`, this copies nothing unless a transform reads the result.
    const html = pieces.reduce((whole, piece) => whole + piece);
    context.page = { text: html, pieces };
    if (routing.redirect === undefined) {
      const headers = { 'content-type': HTML_TYPE };
      return new HttpResponse(html, { status: routing.status ?? errorStatus ?? 200, headers });
    }
  } catch (error) {
    // A page that has sent its visitor away often lacks the data that its template needs.
    if (routing.redirect === undefined) throw error;
    await scope.within(() => container.calls!.idle()).catch(() => {});
  } finally {
    scope.handOver();
  }
  return redirectTo(routing.redirect, request.method);
}

export function redirectTo(location: string, method: string): HttpResponse {
  // After a 302, browsers turn a POST into a GET, but repeat a PUT or a DELETE.
  return HttpResponse.redirect(location, isSafeMethod(method) || method === 'POST' ? 302 : 303);
}
