import { AsyncLocalStorage } from 'node:async_hooks';
import { erased, type CompiledDecorator } from '../../../../core/src/injection/decorators.js';
import type { Container } from './container.js';

/** Its container may be made only when it is first needed. */
interface Scope {
  readonly container: Container;
}

// An async context triples the cost of an `await`, so it exists only once a class has a @Proxy.
let scopes: AsyncLocalStorage<Scope> | undefined;

const finders = new WeakMap<object, (scope: Container) => object>();

/** Lets a process-wide service take what belongs to a request: it is looked up at each use. */
export const ProxyDecorator: CompiledDecorator = erased;

/** A compiled class that has a `@Proxy` calls this as it loads. */
export function enableProxies(): void {
  scopes ??= new AsyncLocalStorage();
}

/** Makes `scope` the one in which proxies look, for all that `work` starts. */
export function asCurrentScope<T>(scope: Scope, work: () => T): T {
  return scopes ? scopes.run(scope, work) : work();
}

/** Stands for whatever `find` gives in the scope that is current at each use. */
export function createProxy(name: string, find: (scope: Container) => object): object {
  const current = (): object => {
    const scope = scopes?.getStore()?.container;
    if (scope && !scope.isDisposed) return find(scope);
    throw new Error(`The @Proxy of ${name} was used outside a request and outside runScope.`);
  };
  const proxy = new Proxy(
    {},
    {
      get(_, key) {
        const value: unknown = Reflect.get(current(), key);
        if (typeof value !== 'function' || key === 'constructor') return value;
        // Looked up again, so that a method which is kept does not stay with one visitor.
        return (...args: unknown[]): unknown => {
          const target = current();
          return Reflect.apply(Reflect.get(target, key) as () => unknown, target, args);
        };
      },
      set: (_, key, value) => Reflect.set(current(), key, value),
      has: (_, key) => Reflect.has(current(), key),
      deleteProperty: (_, key) => Reflect.deleteProperty(current(), key),
      ownKeys: () => Reflect.ownKeys(current()),
      getPrototypeOf: () => Reflect.getPrototypeOf(current()),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(current(), key);
        return descriptor && { ...descriptor, configurable: true };
      },
    },
  );
  finders.set(proxy, find);
  return proxy;
}

/** If `value` is such a stand-in, its `find`. */
export function finderOf(value: unknown): ((scope: Container) => object) | undefined {
  return finders.get(value as object);
}
