import type { ComponentClass } from '../../../core/src/component/base-component.js';
import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { Bridge } from '../bridge/bridge.js';
import type { Routes } from '../routing/router.js';
import type { Limits } from './limits.js';

/** The options of `createApp`. */
export interface AppOptions {
  routes: Routes;
  /** What `ConfigService` gives on both sides. Every visitor can read it. */
  publicConfig?: Record<string, unknown>;
  /** Shown when a page fails. It can take `status: number` and `message: string` by name. */
  errorPage?: ComponentClass;
  /** Carries same-origin calls during a server render, in place of the host's own bridge. */
  bridge?: Bridge;
  /** The milliseconds that a render may take. The default is 10,000. */
  deadline?: number;
  limits?: Partial<Limits>;
  /** The public origin, such as `https://example.test`. Absolute calls to it use the bridge. */
  origin?: string;
  /** More headers of the visitor's request that bridged calls carry, such as a proxy's. */
  forwardHeaders?: readonly string[];
  /** More response headers that go to the browser with a transferred answer. */
  transferHeaders?: readonly string[];
  /** Takes the errors that would otherwise be written to the standard error stream. */
  onError?(error: unknown, request: HttpRequest): unknown;
}
