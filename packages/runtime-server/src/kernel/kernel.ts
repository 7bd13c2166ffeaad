import type { Site } from '../app/site.js';
import { runningSites } from '../errors/stray-errors.js';
import { compileDeclarations } from '../routing/compile-routes.js';
import type { Declarations } from '../routing/declarations.js';
import { Router } from '../routing/router.js';
import { installInput } from '../validation/input.js';
import { Bootloaders } from './boot/bootloaders.js';
import { bindDefaultServices, checkDefaultServices } from './default-services.js';
import { Events } from './events.js';
import { Container } from './injection/container.js';
import { Pipeline } from './pipeline.js';
import { AppEnvironment } from './settings/app-environment.js';
import { AnyConfig, type ConfigClass } from './settings/config.js';
import { Configurator } from './settings/configurator.js';
import { Environment } from './settings/environment.js';
import { verifyMiddleware } from './verify-middleware.js';
import { WorkInFlight } from './work-in-flight.js';

/** Called during the boot, with the process's container. The boot waits for it. */
export type BootCallback = (container: Container) => unknown;

type Moment = 'running' | 'booting' | 'booted';

/** @internal Boots an application once, holds what its bootloaders set up, and shuts it down. */
export class Kernel {
  readonly container: Container = new Container();
  readonly pipeline: Pipeline = new Pipeline();
  readonly events: Events = new Events(this.container);
  readonly work: WorkInFlight = new WorkInFlight();
  isBooted: boolean = false;
  isShutDown: boolean = false;

  readonly #site: Site;
  readonly #bootloaders = new Bootloaders(this.container);
  readonly #configurator = new Configurator();
  readonly #routes: Declarations = { routes: [], constraints: new Map() };
  /** A moment leaves the map once it has passed. */
  readonly #callbacks = new Map<Moment, BootCallback[]>([
    ['running', []],
    ['booting', []],
    ['booted', []],
  ]);
  #boot: Promise<void> | undefined;
  #shutdown: Promise<void> | undefined;

  constructor(site: Site) {
    this.#site = site;
    installInput();
    const { container } = this;
    container.report = (error) => site.report(error);
    container
      .set(Bootloaders, this.#bootloaders)
      .set(Configurator, this.#configurator)
      .set(Pipeline, this.pipeline)
      .bind(Events, (scope) => new Events(scope, this.events))
      .bind(Router, (scope) =>
        this.isBooted ? scope.refuse('Routes are fixed after boot.') : new Router(this.#routes),
      )
      .bindInjector(AnyConfig, (config) => this.#configurator.read(config as ConfigClass));
    bindDefaultServices(container, site);
  }

  at(moment: Moment, callback: BootCallback): void {
    const callbacks = this.#callbacks.get(moment);
    if (callbacks) return void callbacks.push(callback);
    throw new Error(`app.${moment}() comes too late. Call it before the application is mounted.`);
  }

  /** Every call gives the outcome of the first. */
  boot(): Promise<void> {
    return (this.#boot ??= this.#runBoot().catch(async (error: unknown) => {
      // What has been opened would keep the process alive.
      await this.#release();
      throw error;
    }));
  }

  shutdown(): Promise<void> {
    return (this.#shutdown ??= (async () => {
      await this.#boot?.catch(() => {});
      await this.work.idle(this.#site.deadline);
      await this.#release();
    })());
  }

  async #runBoot(): Promise<void> {
    const { container, pipeline } = this;
    const { bootloaders = [], middleware = [] } = this.#site.options;
    const { storeTable } = this.#site;
    if (storeTable) (await import('../stores/install.js')).installStores(this.#site, storeTable);
    for (const [token, provider] of this.#site.providers) container.bind(token, provider);
    await this.#pass('running');
    // In an app without bootloaders, APP_ENV may be the host's and mean something else.
    if (bootloaders.length > 0) container.get(AppEnvironment);
    await this.#bootloaders.load(...bootloaders);
    await this.#pass('booting');
    await this.#bootloaders.bootAll();
    this.#configurator.seal();
    await checkDefaultServices(container);
    await this.#pass('booted');

    const { routes, errors } = compileDeclarations(this.#routes);
    if (errors.length > 0) throw errors[0];
    if (routes.length > 0) this.#site.router.prepend(routes);
    pipeline.use(...middleware).seal();
    verifyMiddleware(pipeline.middleware, this.#site.router.routes, container);
    this.#site.log.settle(container.get(Environment));
    this.#site.errors.settle(container.get(Environment));
    container.seal();
    runningSites.add(this.#site);
    this.isBooted = true;
  }

  async #pass(moment: Moment): Promise<void> {
    for (const callback of this.#callbacks.get(moment)!) await callback(this.container);
    this.#callbacks.delete(moment);
  }

  async #release(): Promise<void> {
    const report = (error: unknown): void => this.#site.report(error);
    this.isShutDown = true;
    // A reporter may need what a shutdown closes, and a shutdown may have errors of its own.
    const { reporters } = this.#site.errors;
    await reporters.flush();
    await this.#bootloaders.shutDown(report);
    await reporters.flush();
    runningSites.delete(this.#site);
    await this.container.dispose(report);
  }
}
