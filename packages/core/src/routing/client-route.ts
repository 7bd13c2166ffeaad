import { generateUrl } from './generate-url.js';
import { navigationTarget } from './navigation-target.js';
import type { NamedRoutes, RouteLocation, RouteParams } from './route-table.js';

/** What each side supplies to `ClientRoute`. */
export interface RouteDriver {
  readonly basePath: string;
  readonly names: NamedRoutes;
  /** In the browser, reading it subscribes to its changes. */
  location(): RouteLocation;
  /** `url` is on another origin only if the caller asked for that. */
  navigate(url: URL, options: NavigateOptions): void;
  back(): void;
  setStatus?(status: number): void;
}

/** The options of `ClientRoute.navigate`. */
export interface NavigateOptions {
  /** Takes the place of the current entry in the history. */
  replace?: boolean;
  /** Takes the URL literally, and lets it lead to another origin. */
  external?: boolean;
}

/** The current route, and the way to another. Inject it into a component, service or guard. */
export class ClientRoute {
  readonly #driver: RouteDriver;

  /** @internal */
  constructor(driver: RouteDriver) {
    this.#driver = driver;
  }

  /** The current path, without the `basePath`. Reactive. */
  get path(): string {
    return this.#driver.location().path;
  }

  /** The query's values; of a repeated key, the last. Reactive. */
  get query(): Readonly<Record<string, string>> {
    return this.#driver.location().query;
  }

  /** The decoded route parameters, over the route's defaults. Reactive. */
  get params(): Readonly<RouteParams> {
    return this.#driver.location().params;
  }

  /** Every value of a query key, such as `tag` in `?tag=a&tag=b`. Reactive. */
  queryAll(key: string): string[] {
    return this.#driver.location().url.searchParams.getAll(key);
  }

  /** Goes to another page. During a server render, the response becomes a 302. */
  navigate(url: string, options: NavigateOptions = {}): void {
    const driver = this.#driver;
    const current = driver.location().url;
    driver.navigate(navigationTarget(url, current, driver.basePath, options.external), options);
  }

  /** Goes one step back in the history. On the server, it redirects to the referring page. */
  navigateBack(): void {
    this.#driver.back();
  }

  /**
   * The URL of a named route, with the `basePath`.
   *
   * @example route.url('post', { id: 5, page: 2 }) // '/post/5?page=2'
   */
  url(name: string, params: RouteParams = {}): string {
    const driver = this.#driver;
    return generateUrl(driver.names, driver.basePath, name, params, driver.location());
  }

  /** Sets the status of the page's response. It does nothing in the browser. */
  setResponseStatus(status: number): void {
    this.#driver.setStatus?.(status);
  }
}
