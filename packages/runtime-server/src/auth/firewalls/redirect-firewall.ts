import { isSafeMethod } from '../../../../core/src/http/headers.js';
import { HttpError } from '../../../../core/src/http/http-error.js';
import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import { navigationTarget } from '../../../../core/src/routing/navigation-target.js';
import { CurrentRequest } from '../../http/containers.js';
import { redirectTo } from '../../http/page.js';
import type { Container } from '../../kernel/injection/container.js';
import { Firewall } from './firewall.js';
import { isVisit } from './is-visit.js';

const ABSOLUTE = /^https?:\/\//i;

/** Sends visitors to a login page, with where they were going in `?next=`. A script gets a 401. */
export class RedirectFirewall extends Firewall {
  /** @param location A path, to which the `basePath` is added, or an absolute URL. */
  constructor(private readonly location: string) {
    super();
    if (!/^\/(?![/\\])/.test(location) && !(ABSOLUTE.test(location) && URL.canParse(location))) {
      throw new TypeError(`RedirectFirewall takes a path such as /login, not "${location}".`);
    }
  }

  protected deny({ method }: HttpRequest, container: Container): HttpResponse {
    const { context } = container.get(CurrentRequest);
    if (!isVisit(context)) throw new HttpError(401);

    const { url, site } = context;
    const isAbsolute = ABSOLUTE.test(this.location);
    const target = navigationTarget(this.location, url, site.router.basePath, isAbsolute);
    if (isSafeMethod(method)) {
      if (target.host === url.host && target.pathname === url.pathname) {
        throw new Error(`RedirectFirewall leads to ${this.location}, which is itself behind it.`);
      }
      // A path that starts with `//` would name a host.
      target.searchParams.set('next', url.pathname.replace(/^\/+/, '/') + url.search);
    }
    return redirectTo(isAbsolute ? target.href : target.href.slice(target.origin.length), method);
  }
}
