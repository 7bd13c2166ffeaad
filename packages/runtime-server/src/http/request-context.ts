import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { Site } from '../app/site.js';
import { CookieJar } from '../bridge/calls/cookie-jar.js';
import type { Container } from '../kernel/injection/container.js';
import { Trail } from '../logging/trail.js';
import type { Route } from '../routing/route.js';
import type { RequestStores } from '../stores/request-stores.js';
import { RequestContainer } from './containers.js';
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

  /** The route that has matched, if one has. */
  route: Route | undefined;

  #container: Container | undefined;
  #scope: RequestScope | undefined;
  #endings: (() => void)[] | undefined;
  #trail: Trail | undefined;
  #jar: CookieJar | undefined;
  #stores: RequestStores | undefined;

  constructor(
    readonly site: Site,
    /** Reading the body replaces it, and so may middleware. */
    public request: HttpRequest,
    readonly url: URL,
    readonly host: HostLink,
  ) {}

  /** That of middleware and controllers. Guards and the render have one inside it. */
  get container(): Container {
    return (this.#container ??= new RequestContainer(this));
  }

  /** What `ClientRoute` has asked of the response, if anything has used it. */
  get routing(): RequestScope['routing'] | undefined {
    return this.#scope?.routing;
  }

  /** Opened at first use, so that a plain function route pays nothing for it. */
  get scope(): RequestScope {
    return (this.#scope ??= new RequestScope(this, this.request.params, this.site.deadline));
  }

  /** Whether the visitor came over HTTPS, which a proxy may have ended. */
  get isHttps(): boolean {
    return this.url.protocol === 'https:' || (this.site.origin?.startsWith('https:') ?? false);
  }

  get trail(): Trail {
    return (this.#trail ??= new Trail());
  }

  /** `undefined` if the application has none. */
  get stores(): RequestStores | undefined {
    return (this.#stores ??= this.site.openStores?.(this));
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
    this.#scope?.close();
    this.#stores?.dropTransfer();
    return (this.#scope = new RequestScope(this, params, deadline));
  }

  /** Puts a cookie on the response, and gives it to the calls that are bridged from here on. */
  setCookie(line: string): void {
    this.jar.receive(line, '/');
  }

  /** Calls `listener` when the request is over, or soon if it is. */
  onEnd(listener: () => void): void {
    if (this.#container?.isDisposed) setImmediate(listener);
    else (this.#endings ??= []).push(listener);
  }

  /** Disposes of the request's services. It gives a promise only if one of them takes time. */
  close(): Promise<void> | undefined {
    this.#scope?.close();
    for (const listener of this.#endings?.splice(0) ?? []) listener();
    return this.#container?.dispose((error) => this.report(error));
  }

  /** Notes that the application has had the chance to use the visitor's credentials. */
  exposeCredentials(): void {
    const { headers } = this.request;
    this.isPersonal ||=
      headers.cookie !== undefined ||
      headers.authorization !== undefined ||
      headers['x-auth-token'] !== undefined ||
      this.site.forwardHeaders.some((name) => headers[name] !== undefined);
  }

  report(error: unknown): void {
    this.site.report(error, this);
  }
}
