import { cell, notify, read } from './cell.js';
import { toOriginal, toView, viewHandlers } from './views.js';

type Collection = Map<unknown, unknown> & Set<unknown>;
type Method = (...args: unknown[]) => unknown;

function* viewsOf(items: Iterable<unknown>, arePairs: boolean): Generator<unknown> {
  for (const item of items) yield arePairs ? (item as unknown[]).map(toView) : toView(item);
}

/** Tracks a `Map` or a `Set` as a whole. */
function collectionHandler(): ProxyHandler<Collection> {
  const version = cell(undefined);
  return {
    get(target, name, view: Collection): unknown {
      const member: unknown = Reflect.get(target, name);
      if (name === 'size') read(version);
      if (typeof member !== 'function' || name === 'constructor') return member;

      // A collection that was built from state holds views, and any other holds originals.
      const stored = (key: unknown): unknown =>
        target.has(toView(key)) ? toView(key) : toOriginal(key);

      return (...args: unknown[]): unknown => {
        const call = (...given: unknown[]): unknown => (member as Method).apply(target, given);
        const callWithKey = (): unknown => call(stored(args[0]), toOriginal(args[1]));
        if (name === 'set' || name === 'add' || name === 'delete' || name === 'clear') {
          const { size } = target;
          const replaces =
            name === 'set' && !Object.is(target.get(stored(args[0])), toOriginal(args[1]));
          const result = callWithKey();
          if (replaces || target.size !== size) notify(version);
          return toView(result);
        }
        read(version);
        switch (name) {
          case 'get':
          case 'has':
            return toView(callWithKey());
          case 'getOrInsert':
          case 'getOrInsertComputed':
            if (!view.has(args[0])) notify(version);
            return toView(callWithKey());
          case 'forEach':
            return target.forEach((value: unknown, key: unknown) => {
              (args[0] as Method).call(args[1], toView(value), toView(key), view);
            });
          case 'keys':
          case 'values':
          case 'entries':
          case Symbol.iterator:
            return viewsOf(call() as Iterable<unknown>, member === target.entries);
          default:
            // `union`, `isSubsetOf` and their kin compare members, so both sides must hold views.
            return (member as Method).apply(target instanceof Set ? new Set(view) : target, args);
        }
      };
    },
  };
}

/** Makes a `Map` or `Set` reactive when it is read from state. */
export function enableCollections(): void {
  viewHandlers.set(Map.prototype, collectionHandler).set(Set.prototype, collectionHandler);
}
