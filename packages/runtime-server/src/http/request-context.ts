import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { Site } from '../app/site.js';
import { CookieJar } from '../bridge/calls/cookie-jar.js';
import type { PiecedText } from './encode-pieces.js';
import type { HostLink } from './incoming.js';
import { RequestScope } from './request-scope.js';

/** All the state of one request. It is passed along, and kept nowhere else. */
export class RequestContext {
  /** Whether the response may hold something that only this visitor should see. */
  isPersonal: boolean = false;
  callCount: number = 0;
  /** The page that was rendered, if one was. */
  page: PiecedText | undefined;

  #scope: RequestScope | undefined;
  #jar: CookieJar | undefined;

  constructor(
    readonly site: Site,
    /** A step may replace it with a fuller one, before the scope is opened. */
    public request: HttpRequest,
    readonly url: URL,
    readonly host: HostLink,
  ) {}

  /** Opened at first use, so that a plain function route pays nothing for it. */
  get scope(): RequestScope {
    return (this.#scope ??= new RequestScope(this, this.request.params, this.site.deadline));
  }

  get jar(): CookieJar {
    return (this.#jar ??= new CookieJar(
      this.request.headers.cookie,
      this.url.hostname,
      [this.host.responseHeader?.('set-cookie') ?? []].flat().map(String),
    ));
  }

  /** The `Set-Cookie` lines that bridged calls were answered with. */
  get relayedCookies(): readonly string[] {
    return this.#jar?.relayed ?? [];
  }

  /** Starts afresh, for the error page: no service or answer of the failed render is kept. */
  reopenScope(params: Record<string, unknown>, deadline: number): RequestScope {
    this.closeScope();
    return (this.#scope = new RequestScope(this, params, deadline));
  }

  closeScope(): void {
    this.#scope?.close();
  }

  /** Notes that the application has had the chance to use the visitor's credentials. */
  exposeCredentials(): void {
    const { headers } = this.request;
    this.isPersonal ||=
      headers.cookie !== undefined ||
      headers.authorization !== undefined ||
      this.site.forwardHeaders.some((name) => headers[name] !== undefined);
  }

  report(error: unknown): void {
    this.site.report(error, this.request);
  }
}
