import type { InjectionMetadata, Token } from '../../../../core/src/injection/container.js';
import type { Container } from './container.js';

/** Makes a service. It takes what it needs from `container`. */
export type Factory<T> = (container: Container) => T;

/** Makes whichever subclass is asked for. `parameterName` is missing for `container.get`. */
export type Injector<T> = (requestedClass: Token<T>, parameterName: string | undefined) => T;

/** @internal */
export interface Binding {
  target: Token | Factory<unknown>;
  /** Without one, the classes' own decorators decide. */
  lifetime?: 'process' | 'request';
}

/** @internal What the compiler adds to a class for the server alone. */
export interface ServerMetadata extends InjectionMetadata {
  $abstract?: true;
  $store?: object;
  /** By name, the arguments of the actions or hooks that the class itself declares. */
  $methods?: Record<string, (container: Container) => unknown[]>;
}

/** Middleware and factories are asked about in every request, and reading a source is slow. */
const verdicts = new WeakMap<object, boolean>();

/** @internal */
export function isClass(value: unknown): value is Token {
  if (typeof value !== 'function') return false;
  let verdict = verdicts.get(value);
  if (verdict === undefined) {
    verdict = /^class\b/.test(Function.prototype.toString.call(value));
    verdicts.set(value, verdict);
  }
  return verdict;
}

/** Whether each visitor has their own instance of a class. */
function belongsToVisitor(type: Token | Factory<unknown>): boolean {
  const { $lifetime, $store } = type as ServerMetadata;
  return $lifetime !== undefined || $store !== undefined;
}

/** @internal */
export function checkBinding(method: string, token: unknown, target: unknown): void {
  if (typeof token !== 'function') {
    throw new TypeError(`${method} takes a class first, not ${typeof token}.`);
  }
  if (typeof target !== 'function') {
    throw new TypeError(
      `${method}(${token.name}, …) takes a class or a function second. For a ready value, pass () => value.`,
    );
  }
}

/** @internal */
export function checkShareable(token: Token, target: Binding['target']): void {
  const personal = [token, target].find(belongsToVisitor);
  if (!personal) return;
  throw new TypeError(
    `bindProcess would share ${personal.name} among all visitors, but a @Singleton, a @Scoped ` +
      'class or a store belongs to one. Remove its decorator, or use bind.',
  );
}

/** @internal What `byClass` holds for `type`, or else for its nearest ancestor. */
export function ofNearestBase<T>(byClass: Map<Token, T>, type: Token | null): T | undefined {
  if (!type) return undefined;
  return byClass.get(type) ?? ofNearestBase(byClass, Object.getPrototypeOf(type) as Token | null);
}

/** @internal */
export function unbound({ name }: Token): string {
  return `Nothing is bound to ${name}. Bind it in a bootloader's init, or load the bootloader that does.`;
}
