// Middleware and interceptors each come as a function, or as a class or an object with one method.
import type { Token } from '../../../core/src/injection/container.js';
import { isClass } from './injection/bindings.js';
import type { Container } from './injection/container.js';

type Callable = (...args: never[]) => unknown;

export type Layer<Method extends string, Call extends Callable> =
  Call | Record<Method, Call> | Token<Record<Method, Call>>;

const KINDS = {
  handle: 'Middleware must be a function, or a class with a handle(request, next) method',
  intercept: 'An interceptor must be a function, or a class with an intercept(call, next) method',
};

/** @internal */
export function checkLayer(layer: unknown, method: keyof typeof KINDS): void {
  // A class may have the method as a field, which only an instance shows.
  if (typeof layer === 'function') return;
  if (typeof (layer as Record<string, unknown> | null)?.[method] === 'function') return;
  throw new TypeError(`${KINDS[method]}, not ${Array.isArray(layer) ? 'an array' : typeof layer}.`);
}

/** @internal A class is made by `container`. */
export function callableOf<Method extends keyof typeof KINDS, Call extends Callable>(
  layer: Layer<Method, Call>,
  method: Method,
  container: Container,
): Call {
  if (typeof layer === 'function' && !isClass(layer)) return layer as Call;
  const instance = (isClass(layer) ? container.get(layer) : layer) as Record<Method, Call>;
  if (typeof instance[method] === 'function') return instance[method].bind(instance) as Call;
  throw new TypeError(`${KINDS[method]}, which ${layerName(layer)} lacks.`);
}

/** @internal */
export function layerName(layer: object): string {
  return (typeof layer === 'function' ? layer : layer.constructor).name || 'function';
}
