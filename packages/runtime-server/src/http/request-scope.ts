import { setMaxListeners } from 'node:events';
import type { ComponentClass } from '../../../core/src/component/base-component.js';
import { CallTracker } from '../../../core/src/http/call-tracker.js';
import type { Transport } from '../../../core/src/http/transport.js';
import { PrivateTransport } from '../bridge/calls/private-transport.js';
import { ServerTransport } from '../bridge/calls/server-transport.js';
import type { Container } from '../kernel/injection/container.js';
import { render, type RenderOptions } from '../rendering/render.js';
import { ServerRouting } from '../routing/server-routing.js';
import { DeadlineError, Disconnected } from './interruptions.js';
import { RenderContainer } from './containers.js';
import type { RequestContext } from './request-context.js';
import { Stylesheets } from './stylesheets.js';

/** The services and calls of a request's guards and render, and the deadline that they share. */
export class RequestScope {
  readonly container: Container;
  readonly routing: ServerRouting;
  readonly transport: ServerTransport;

  readonly #context: RequestContext;
  readonly #controller = new AbortController();
  readonly #timer: NodeJS.Timeout;
  readonly #deadline: number;
  readonly #startedAt = performance.now();
  #hasStartedUp = false;
  #isHandedOver = false;
  #isClosed = false;

  constructor(context: RequestContext, params: Record<string, unknown>, deadline: number) {
    const { site, url, request, host } = context;
    const { signal } = this.#controller;
    this.#context = context;
    this.routing = new ServerRouting(site.router, url, params, request.headers.referer);
    this.transport = new ServerTransport(context, signal);
    this.container = new RenderContainer(context, this);
    this.container.params = params;
    // A singleton that middleware has made calls through the request's container.
    this.container.calls = context.container.calls = new CallTracker();

    // Each call in flight listens, and a page may well make more than ten.
    setMaxListeners(0, signal);
    this.#deadline = deadline;
    this.#timer = setTimeout(() => this.#expire(), deadline);
    host.onDisconnect?.(() => this.abort(new Disconnected()));
  }

  /** What a call of one of this scope's services goes through, if it is made now. */
  get currentTransport(): Transport {
    const isRequestsOwn = this.#isHandedOver && !this.#isClosed;
    return isRequestsOwn ? new PrivateTransport(this.#context) : this.transport;
  }

  /**
   * Notes that an action or middleware goes on from here, perhaps with the singletons that were made
   * in this scope. A call of a stopped render never settles, and would keep the request from ending.
   */
  handOver(): void {
    this.#isHandedOver = true;
  }

  /** Stops the render and its calls. */
  abort(reason: unknown): void {
    clearTimeout(this.#timer);
    this.#controller.abort(reason);
  }

  /** Settles as `work` does, or rejects as soon as the scope is aborted. */
  within<T>(work: () => Promise<T>): Promise<T> {
    const { signal } = this.#controller;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener('abort', () => reject(signal.reason));
      work().then(resolve, reject);
    });
  }

  /** Runs the `@StartUp` services ahead of the render, since guards rely on them. */
  async startUp(): Promise<void> {
    this.#hasStartedUp = true;
    for (const service of this.#context.site.built.views.startUp) {
      this.#controller.signal.throwIfAborted();
      await this.container.get(service).setUp();
    }
  }

  render(
    component: ComponentClass,
    { props, page }: Pick<RenderOptions, 'props' | 'page'>,
  ): Promise<string[]> {
    const { site, host } = this.#context;
    const { views, manifest } = site.built;
    this.#isHandedOver = false;
    return render(component, {
      views: this.#hasStartedUp ? { ...views, startUp: [] } : views,
      container: this.container,
      signal: this.#controller.signal,
      limits: { length: site.limits.page, checkDeadline: () => this.#checkDeadline() },
      onError: (error) => this.#context.report(error),
      styles:
        manifest.styles &&
        new Stylesheets(manifest.styles, host.responseHeader?.('content-security-policy')),
      props,
      page,
    });
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    // Calls that are still in flight may finish, but not outlive the deadline.
    if (this.transport.inFlight().length > 0) this.#timer.unref();
    else clearTimeout(this.#timer);
    this.transport.close();
    void this.container.dispose((error) => this.#context.report(error));
  }

  #expire(): void {
    this.abort(new DeadlineError(this.#deadline, this.transport.inFlight()));
  }

  #checkDeadline(): void {
    if (performance.now() - this.#startedAt <= this.#deadline) return;
    this.#expire();
    this.#controller.signal.throwIfAborted();
  }
}
