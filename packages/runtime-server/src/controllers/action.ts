import type { Token } from '../../../core/src/injection/container.js';
import { resolverOf, type MethodResolver } from '../kernel/injection/methods.js';

/** A method of a controller, as a route's target. */
export interface Action {
  kind: 'action';
  controller: Token;
  action: string;
  /** @internal */
  resolveArguments: MethodResolver;
}

/** @internal Throws a plain sentence about whatever is wrong with the pair. */
export function compileAction([controller, action, ...rest]: unknown[]): Action {
  if (typeof controller !== 'function' || typeof action !== 'string' || rest.length > 0) {
    throw new Error("An action is written as [Controller, 'method'].");
  }
  if (!hasAction(controller as Token, action)) {
    throw new Error(`${controller.name} has no method "${action}".`);
  }
  const resolveArguments = resolverOf(controller, action);
  return { kind: 'action', controller: controller as Token, action, resolveArguments };
}

/** @internal */
export function hasAction(controller: Token, name: string): boolean {
  if (name in Object.prototype) return false;
  for (let owner: unknown = controller.prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return typeof descriptor.value === 'function';
  }
  return false;
}
