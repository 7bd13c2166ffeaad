import type { ActionInterceptor } from '../controllers/interceptor.js';
import type { Middleware } from '../http/middleware.js';
import { checkLayer } from './layers.js';

/** What wraps every request and every action. Bootloaders add to it. */
export class Pipeline {
  /** @internal */
  readonly middleware: Middleware[] = [];
  /** @internal */
  readonly interceptors: ActionInterceptor[] = [];
  #isSealed = false;

  /** Adds global middleware. It runs outside that of `createApp`, in the order of these calls. */
  use(...middleware: Middleware[]): this {
    this.#check(middleware, 'handle');
    this.middleware.push(...middleware);
    return this;
  }

  /** Adds interceptors around every controller action, outside those of its route. */
  intercept(...interceptors: ActionInterceptor[]): this {
    this.#check(interceptors, 'intercept');
    this.interceptors.push(...interceptors);
    return this;
  }

  /** @internal */
  seal(): void {
    this.#isSealed = true;
  }

  #check(layers: unknown[], method: 'handle' | 'intercept'): void {
    if (this.#isSealed) throw new Error('The pipeline is fixed after boot. Use a bootloader.');
    for (const layer of layers) checkLayer(layer, method);
  }
}
