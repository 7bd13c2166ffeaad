import type { ComponentClass } from '../../../../core/src/component/base-component.js';
import { HttpError } from '../../../../core/src/http/http-error.js';
import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import { CurrentRequest } from '../../http/containers.js';
import { renderPage } from '../../http/page.js';
import type { Container } from '../../kernel/injection/container.js';
import { Firewall } from './firewall.js';
import { isVisit } from './is-visit.js';

/** Shows another page at the same URL, with the status 401. */
export class PageFirewall extends Firewall {
  /** @internal The build bundles it, also if no route leads to it. */
  readonly $page: ComponentClass;

  constructor(page: ComponentClass) {
    super();
    if (typeof page !== 'function') throw new TypeError("PageFirewall takes a page's class.");
    this.$page = page;
  }

  protected deny({ method }: HttpRequest, container: Container): Promise<HttpResponse> {
    const { context } = container.get(CurrentRequest);
    // The page must not act on a form that was meant for another.
    if ((method !== 'GET' && method !== 'HEAD') || !isVisit(context)) throw new HttpError(401);
    return renderPage(this.$page, context, 401);
  }
}
