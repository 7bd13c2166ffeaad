import { ConfigService } from '../../../core/src/config-service.js';
import type { Bridge } from '../bridge/bridge.js';
import { ownBridge } from '../bridge/own-bridge.js';
import { SiteErrors } from '../errors/site-errors.js';
import { Assets } from '../http/assets.js';
import { PublicFiles } from '../http/files/public-files.js';
import type { RequestContext } from '../http/request-context.js';
import { Kernel } from '../kernel/kernel.js';
import { Log } from '../logging/log.js';
import type { StoreTable, ViewTable } from '../rendering/view.js';
import { createRouter, type AppRouter } from '../routing/app-router.js';
import type { RequestStores } from '../stores/request-stores.js';
import type { Build } from './build.js';
import { resolveDeadline, resolveLimits, type Limits } from './limits.js';
import type { AppOptions } from './options.js';

interface Built extends Build {
  files: PublicFiles;
  assets: Assets;
}

/** What all the requests of an application share. Nothing in it belongs to a visitor. */
export class Site {
  readonly options: AppOptions;
  readonly router: AppRouter;
  readonly kernel: Kernel;
  readonly log: Log = new Log(this);
  readonly errors: SiteErrors = new SiteErrors(this);
  readonly limits: Limits;
  readonly deadline: number;
  readonly origin: string | undefined;
  readonly config: ConfigService;
  readonly forwardHeaders: readonly string[];
  readonly transferHeaders: readonly string[];

  /** Serves the calls of a render where no host does. */
  readonly ownBridge: Bridge = ownBridge(this);
  /** The bridge of the host that mounted the application, for renders that have no request. */
  hostBridge: Bridge | undefined;
  /** Set at boot, if the application has stores. */
  openStores: ((context: RequestContext) => RequestStores) | undefined;

  readonly #configJson: string;
  #built: Built | undefined;

  constructor(options: AppOptions) {
    this.options = options;
    this.router = createRouter(options?.routes);
    this.limits = resolveLimits(options.limits);
    this.deadline = resolveDeadline(options.deadline);
    this.origin = resolveOrigin(options.origin);
    this.forwardHeaders = (options.forwardHeaders ?? []).map((name) => name.toLowerCase());
    this.transferHeaders = (options.transferHeaders ?? []).map((name) => name.toLowerCase());
    // Through JSON, so that both sides see the same. Frozen, because all requests share it.
    this.#configJson = JSON.stringify(options.publicConfig ?? {});
    const values: unknown = JSON.parse(this.#configJson, (_, value) => Object.freeze(value));
    this.config = new ConfigService(values as Record<string, unknown>, true);
    this.kernel = new Kernel(this);
  }

  get built(): Built {
    if (this.#built) return this.#built;
    throw new Error(
      'This application is not built. Run "viewi build", then start dist/server.js, ' +
        'or import the application from dist/app.js.',
    );
  }

  get isDevelopment(): boolean {
    return this.#built?.development ?? false;
  }

  get storeTable(): StoreTable | undefined {
    return this.#built?.views.stores;
  }

  get providers(): NonNullable<ViewTable['providers']> {
    return this.#built?.views.providers ?? [];
  }

  /** Whether `viewi watch` runs this process. */
  get isWatched(): boolean {
    return this.errors.reporters.overlay !== undefined;
  }

  attach(build: Build): void {
    this.router.attach(build);
    const assets = new Assets(build, this.#configJson);
    this.#built = { ...build, files: new PublicFiles(build), assets };
  }

  /** Never throws, whatever the reporters do. */
  report(error: unknown, context?: RequestContext): void {
    this.errors.reporters.report(error, context);
  }
}

function resolveOrigin(origin: string | undefined): string | undefined {
  if (origin === undefined) return undefined;
  if (/^https?:\/\/[^/?#]+\/?$/i.test(origin) && URL.canParse(origin))
    return new URL(origin).origin;
  throw new TypeError(
    `createApp: "origin" must be a scheme and a host, such as https://example.test, not "${origin}".`,
  );
}
