import type { ComponentClass } from '../../../core/src/component/base-component.js';
import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { Bridge } from '../bridge/bridge.js';
import type { Middleware } from '../http/middleware.js';
import type { BootloaderClass } from '../kernel/boot/bootloader.js';
import type { Environment, Variables } from '../kernel/settings/environment.js';
import type { Routes } from '../routing/router.js';
import type { StoreOptions } from '../stores/options.js';
import type { Limits } from './limits.js';

/** The options of `createApp`. */
export interface AppOptions {
  routes: Routes;
  /** They set the application up, in this order, before its first request. */
  bootloaders?: readonly BootloaderClass[];
  /** Wraps every request but those for files. The first is the outermost. */
  middleware?: readonly Middleware[];
  /** Variables that override the process's and `.env`, or an `Environment` in place of both. */
  env?: Variables | Environment;
  /** What `ConfigService` gives on both sides. Every visitor can read it. */
  publicConfig?: Record<string, unknown>;
  /** Shown when a page fails. It can take `status: number` and `message: string` by name. */
  errorPage?: ComponentClass;
  /** Carries same-origin calls during a server render, in place of the host's own bridge. */
  bridge?: Bridge;
  /** The milliseconds that a render may take. The default is 10,000. */
  deadline?: number;
  limits?: Partial<Limits>;
  stores?: Partial<StoreOptions>;
  /** The public origin, such as `https://example.test`. Absolute calls to it use the bridge. */
  origin?: string;
  /** More headers of the visitor's request that bridged calls carry, such as a proxy's. */
  forwardHeaders?: readonly string[];
  /** More response headers that go to the browser with a transferred answer. */
  transferHeaders?: readonly string[];
  /** Takes the errors that would otherwise go to the log, with nothing redacted. */
  onError?(error: unknown, request: HttpRequest | undefined): unknown;
}
