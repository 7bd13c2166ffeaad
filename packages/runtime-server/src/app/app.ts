import type { ComponentClass } from '../../../core/src/component/base-component.js';
import { answerWebRequest, type FetchOptions } from '../hosts/web.js';
import type { Container } from '../kernel/injection/container.js';
import type { BootCallback } from '../kernel/kernel.js';
import type { AppRouter } from '../routing/app-router.js';
import type { AppOptions } from './options.js';
import { renderToString, type RenderToStringOptions } from './render-to-string.js';
import { Site } from './site.js';

/** An application, ready to be served or mounted in a host. */
export class App {
  /** `resolve(url, method)` tells what the application would do with a request. */
  readonly router: AppRouter;
  /** @internal */
  readonly site: Site;

  /** @internal */
  constructor(options: AppOptions) {
    this.site = new Site(options);
    this.router = this.site.router;
  }

  /** Calls back as the boot begins, before any bootloader. */
  running(callback: BootCallback): this {
    this.site.kernel.at('running', callback);
    return this;
  }

  /** Calls back after every `init`, and before the first `boot`. */
  booting(callback: BootCallback): this {
    this.site.kernel.at('booting', callback);
    return this;
  }

  /** Calls back after every `boot`, and before the first request. */
  booted(callback: BootCallback): this {
    this.site.kernel.at('booted', callback);
    return this;
  }

  /** Boots once, and gives the process's container. Mounting the application does this too. */
  async boot(): Promise<Container> {
    await this.site.kernel.boot();
    return this.site.kernel.container;
  }

  /** Waits up to the deadline for requests in flight, then runs the `shutdown`s. Later ones get a 503. */
  shutdown(): Promise<void> {
    return this.site.kernel.shutdown();
  }

  /** Answers a web request, with a 404 if nothing matches. It can be passed on unbound. */
  readonly fetch = (request: Request, options?: FetchOptions): Promise<Response> =>
    answerWebRequest(this.site, request, options);

  /** Renders one component with no route and no scripts, for e-mail or a host's own template. */
  renderToString(
    component: ComponentClass,
    props?: Record<string, unknown>,
    options?: RenderToStringOptions,
  ): Promise<string> {
    return renderToString(this.site, component, props, options);
  }
}

/**
 * Makes the application. `app/app.ts` exports it as its default.
 *
 * @example export default createApp({ routes, publicConfig: { siteName: 'Blog' } });
 */
export function createApp(options: AppOptions): App {
  return new App(options);
}

/** @internal `user` names the function that was given `app`, for the error. */
export function siteOf(app: App, user: string): Site {
  if (app instanceof App) return app.site;
  throw new TypeError(`${user} needs the application that createApp() returns.`);
}
