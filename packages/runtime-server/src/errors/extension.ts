import type { Token } from '../../../core/src/injection/container.js';
import { isClass } from '../kernel/injection/bindings.js';
import type { Container } from '../kernel/injection/container.js';

/** A function, an object with that function as its `Method`, or a class of such objects. */
export type Extension<Method extends string, Call> =
  Call | Record<Method, Call> | Token<Record<Method, Call>>;

/** @internal A renderer, reporter or collector. A class is made once, by the process's container. */
export class Added<Call extends (...args: never[]) => unknown> {
  readonly name: string;
  readonly #given: object;
  readonly #method: string;
  #call: Call | undefined;

  constructor(given: object, method: string) {
    const holder = (isClass(given) ? given.prototype : given) as Record<string, unknown> | null;
    if (typeof holder !== 'function' && typeof holder?.[method] !== 'function') {
      throw new TypeError(
        `ErrorHandler takes a function, or a class or an object with ${method}().`,
      );
    }
    this.name = (typeof given === 'function' ? given : given.constructor)?.name || '(unnamed)';
    this.#given = given;
    this.#method = method;
  }

  resolve(container: Container): Call {
    if (this.#call) return this.#call;
    const target: unknown = isClass(this.#given) ? container.get(this.#given) : this.#given;
    if (typeof target === 'function') return (this.#call = target as Call);
    return (this.#call = (target as Record<string, Call>)[this.#method].bind(target) as Call);
  }
}
