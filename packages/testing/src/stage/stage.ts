import { ConfigService } from '../../../core/src/config-service.js';
import { HttpRequest } from '../../../core/src/http/http-request.js';
import { Transport } from '../../../core/src/http/transport.js';
import type { Token } from '../../../core/src/injection/container.js';
import { ClientRoute } from '../../../core/src/routing/client-route.js';
import type { RenderOptions } from '../options.js';
import { AnsweringTransport } from './answering-transport.js';
import { TestCalls } from './test-calls.js';
import { TestRoute } from './test-route.js';
import { ContainerWithStores } from './test-stores.js';

type StageOptions = Omit<RenderOptions, 'props'>;
type Side = 'browser' | 'server';

/** The services around one component, on either side. It ends with the test at the latest. */
export class Stage {
  readonly container: ContainerWithStores;
  readonly calls = new TestCalls();
  readonly route: TestRoute;
  readonly transport: AnsweringTransport;

  readonly #aborter = new AbortController();
  readonly #cleanUps: (() => void)[] = [];
  readonly #failures: unknown[] = [];
  readonly #thrown = new Set<unknown>();

  static async open(options: StageOptions, side: Side): Promise<Stage> {
    // Not at the top, since Vitest's configuration imports this module for the plugin.
    const { onTestFinished } = await import('vitest');
    const stage = new Stage(options, side);
    onTestFinished(() => {
      stage.close();
      stage.throwFailure();
    });
    return stage;
  }

  private constructor(
    private readonly options: StageOptions,
    side: Side,
  ) {
    const { http = {}, publicConfig = {}, services = [] } = options;
    const container = (this.container = new ContainerWithStores(this.calls, services));
    this.route = new TestRoute(options);
    this.transport = new AnsweringTransport(http, {
      url: () => this.route.location.url,
      signal: this.#aborter.signal,
      report: this.report,
    });

    const { url, params } = this.route.location;
    const request = new HttpRequest('GET', url.pathname + url.search, {
      params,
      origin: url.origin,
    });
    container.params = params;
    container
      .set(Transport, this.transport)
      .set(HttpRequest, request)
      .set(ClientRoute, this.route.clientRoute)
      .set(ConfigService, new ConfigService(publicConfig, side === 'server'));
    for (const { service, standIn } of services) container.set(service, standIn);
  }

  /** Notes what must fail the test, though nothing that the test awaits may reject with it. */
  readonly report = (error: unknown): void => {
    this.#failures.push(error);
  };

  /** Throws the first failure that the test has not been told of. */
  throwFailure(): void {
    const untold = this.#failures.splice(0).filter((error) => !this.#thrown.has(error));
    for (const error of untold) this.#thrown.add(error);
    if (untold.length > 0) throw untold[0];
  }

  /** Runs `work`. If that fails, the stage closes. */
  async attempt<T>(work: () => Promise<T>): Promise<T> {
    try {
      const result = await work();
      this.throwFailure();
      return result;
    } catch (error) {
      this.#thrown.add(error);
      this.close();
      throw error;
    }
  }

  async startUp(services: readonly Token<{ setUp?(): unknown }>[]): Promise<void> {
    if (this.options.startUp === false) return;
    // A stand-in need not have the method.
    for (const service of services) await this.container.get(service).setUp?.();
  }

  onClose(cleanUp: () => void): void {
    this.#cleanUps.unshift(cleanUp);
  }

  close(): void {
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.#aborter.abort();
    this.container.dispose(this.report);
  }
}
