import type { Token } from '../../../core/src/injection/container.js';

/** A service, and what stands in for it. */
export interface Replacement {
  readonly service: Token;
  readonly standIn: object;
}

/**
 * Gives `standIn` to everything that injects `service`. It needs only the members that are used.
 * A store stays the real one, with these members laid over its own.
 *
 * @example mount(Greeting, { services: [replace(Session, { user: 'Ada' })] })
 */
export function replace<T>(service: Token<T>, standIn: NoInfer<Partial<T>>): Replacement {
  return { service, standIn };
}
