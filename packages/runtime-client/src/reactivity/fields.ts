import { read, readSeeking, write, type Cell } from './cell.js';
import { toOriginal, toView } from './views.js';

/** A cell that holds an original, and remembers its view once that has been read. */
type Field = Cell & { view: unknown };

type Instance = Record<PropertyKey, Field | undefined>;

export function fieldCell(value?: unknown): Field {
  return { value: toOriginal(value), readers: undefined, view: undefined };
}

export function readField(field: Field): unknown {
  const value = read(field);
  return typeof value === 'object' ? (field.view ??= toView(value)) : value;
}

export function writeField(field: Field, value: unknown): void {
  const original = toOriginal(value);
  field.view = original === value ? undefined : value;
  write(field, original);
}

/**
 * `row.id === selected` in a loop. When the field changes, only the rows that it has left and
 * reached are updated, and not every row.
 */
export function fieldIs(value: unknown, instance: Record<string, unknown>, name: string): boolean {
  const original = toOriginal(value);
  return toOriginal(readSeeking(instance, name, original)) === original;
}

/** Turns a component's fields into accessors on its prototype, which its initialisers then hit. */
export function componentFields(type: { prototype: object }, names: string[]): void {
  for (const name of names) {
    // Declared again, as to narrow its type, it is still the member that a parent has.
    if (name in type.prototype) continue;
    const key = Symbol.for(name);
    Object.defineProperty(type.prototype, name, {
      // A decorator may put an accessor of its own here.
      configurable: true,
      get(this: Instance): unknown {
        return readField((this[key] ??= fieldCell()));
      },
      set(this: Instance, value: unknown): void {
        writeField((this[key] ??= fieldCell()), value);
      },
    });
  }
}

/**
 * The same for services and models, whose fields must show in `Object.keys`, spread and JSON as they
 * do on the server: the first assignment copies the accessor onto the instance, as an own key.
 */
export function modelFields(type: { prototype: object }, names: string[]): void {
  for (const name of names) {
    if (name in type.prototype) continue;
    const cells = new WeakMap<object, Field>();
    const cellOf = (instance: object): Field => {
      let known = cells.get(instance);
      if (!known) cells.set(instance, (known = fieldCell()));
      return known;
    };
    const own = {
      enumerable: true,
      configurable: true,
      get(this: object): unknown {
        return readField(cellOf(this));
      },
      set(this: object, value: unknown): void {
        if (Object.isFrozen(this))
          throw new TypeError(`Cannot assign to ${name} of a frozen object.`);
        writeField(cellOf(this), value);
      },
    };
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get(this: object): unknown {
        // The instance has no such key yet, or no longer, but a reader must hear when it gets one.
        read(cellOf(this));
        return undefined;
      },
      set(this: object, value: unknown): void {
        // What is put on a prototype, as by a mixin, is for every instance to inherit.
        const isShared = this === type.prototype;
        Object.defineProperty(this, name, isShared ? { value, writable: true } : own);
        if (!isShared) own.set.call(this, value);
      },
    });
  }
}

/** An `accessor` field has its own storage, and maybe a decorator's code, so these are wrapped. */
export function accessorFields({ prototype }: { prototype: object }, names: string[]): void {
  for (const name of names) {
    const { get, set } = Object.getOwnPropertyDescriptor(prototype, name) as {
      get: (this: object) => unknown;
      set: (this: object, value: unknown) => void;
    };
    const changes = new WeakMap<object, Cell>();
    Object.defineProperty(prototype, name, {
      get(this: object): unknown {
        if (!changes.has(this)) changes.set(this, fieldCell());
        read(changes.get(this)!);
        const value = get.call(this);
        return typeof value === 'object' ? toView(value) : value;
      },
      set(this: object, value: unknown): void {
        const before = toOriginal(get.call(this));
        set.call(this, toOriginal(value));
        const cell = changes.get(this);
        if (cell && !Object.is(before, toOriginal(get.call(this)))) write(cell, {});
      },
    });
  }
}
