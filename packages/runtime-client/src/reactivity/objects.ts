import { dictionary } from '../dictionary.js';
import { cell, isTracking, notify, read, type Cell } from './cell.js';
import { toOriginal, toView, viewHandlers } from './views.js';

type Target = Record<PropertyKey, unknown>;

/** Stands for the list of keys. */
const KEYS = Symbol();

/** Tracks each key by itself. */
class ObjectHandler implements ProxyHandler<Target> {
  #cells: Record<PropertyKey, Cell | undefined> | undefined;

  get(target: Target, key: PropertyKey, view: object): unknown {
    this.depend(key);
    const value = Reflect.get(target, key, view);
    const shown = toView(value);
    // The language demands the very value of a property that can never change.
    return shown === value || Reflect.getOwnPropertyDescriptor(target, key)?.writable === false
      ? value
      : shown;
  }

  set(target: Target, key: PropertyKey, value: unknown, view: object): boolean {
    if (Object.isFrozen(toOriginal(view))) return false;
    const known = Reflect.getOwnPropertyDescriptor(target, key);
    if (known?.set) return Reflect.set(target, key, value, view);
    const original = toOriginal(value);
    if (known && Object.is(toOriginal(known.value), original)) return true;
    if (!known) this.changed(KEYS);
    this.changed(key);
    return Reflect.set(target, key, original);
  }

  deleteProperty(target: Target, key: PropertyKey): boolean {
    this.changed(KEYS);
    this.changed(key);
    return Reflect.deleteProperty(target, key);
  }

  has(target: Target, key: PropertyKey): boolean {
    this.depend(KEYS);
    return key in target;
  }

  getOwnPropertyDescriptor(target: Target, key: PropertyKey): PropertyDescriptor | undefined {
    this.depend(KEYS);
    return Reflect.getOwnPropertyDescriptor(target, key);
  }

  ownKeys(target: Target): (string | symbol)[] {
    this.depend(KEYS);
    return Reflect.ownKeys(target);
  }

  protected depend(key: PropertyKey): void {
    if (isTracking()) read(((this.#cells ??= dictionary<Cell>())[key] ??= cell(undefined)));
  }

  protected changed(key: PropertyKey): void {
    notify(this.#cells?.[key]);
  }
}

/** Tracks the array as a whole, since most changes shift every index. */
class ArrayHandler extends ObjectHandler {
  override get(target: Target, key: PropertyKey, view: object): unknown {
    // Read now: a library may put a method of its own on the array, which calls the one it found.
    const method = target[key] as (...args: unknown[]) => unknown;
    switch (key) {
      case 'push':
      case 'unshift':
      case 'shift':
      case 'splice':
        // On the view, each item that moves would pass through three traps.
        return (...args: unknown[]): unknown => {
          this.changed();
          return toView(Reflect.apply(method, toOriginal(view), args.map(toOriginal)));
        };
      case 'includes':
      case 'indexOf':
      case 'lastIndexOf':
        return (sought: unknown, ...rest: unknown[]): unknown => {
          this.depend();
          // The array may hold an object as its view or as the original.
          const other = toView(sought) === sought ? toOriginal(sought) : toView(sought);
          const items = toOriginal(view) as unknown[];
          const held =
            other === sought ? items : items.map((item) => (item === other ? sought : item));
          return Reflect.apply(method, held, [sought, ...rest]);
        };
      default:
        return super.get(target, key, view);
    }
  }

  protected override depend(): void {
    super.depend(KEYS);
  }

  protected override changed(): void {
    super.changed(KEYS);
  }
}

const objectHandler = (): ObjectHandler => new ObjectHandler();

/** Makes plain objects and arrays reactive when they are read from state. */
export function enableObjects(): void {
  viewHandlers
    .set(Object.prototype, objectHandler)
    .set(null, objectHandler)
    .set(Array.prototype, () => new ArrayHandler());
}
