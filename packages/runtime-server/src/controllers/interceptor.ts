import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { Token } from '../../../core/src/injection/container.js';
import type { Container } from '../kernel/injection/container.js';
import type { Layer } from '../kernel/layers.js';

/** An action that is about to run. */
export interface ActionCall {
  readonly controller: Token;
  readonly action: string;
  /** What has been injected for its parameters, in their order. */
  readonly arguments: readonly unknown[];
  readonly request: HttpRequest;
}

/** Runs the action, with other arguments if they are given. It settles as the action does. */
export type NextAction = (args?: readonly unknown[]) => Promise<unknown>;

/**
 * Wraps an action: a function `(call, next, container)`, or a class or an object with such an
 * `intercept` method. What it returns takes the place of the action's result.
 */
export type ActionInterceptor = Layer<
  'intercept',
  (call: ActionCall, next: NextAction, container: Container) => unknown
>;
