import { stringify } from 'devalue';
import { isPlain, readOnly } from './read-only.js';

type Fields = Record<string, unknown>;

/**
 * Turns one newly decoded state into read-only values. Each part that has not changed stays the
 * object that it was, so that its row keeps its DOM and its readers are left alone.
 */
export class Adoption {
  /** An object that is in two places, as in a list and in a getter, is one object afterwards too. */
  readonly #adopted = new Map<object, unknown>();

  adopt(next: unknown, previous: unknown, field: string): unknown {
    if (!isObject(next)) return next;
    if (this.#adopted.has(next)) return this.#adopted.get(next);
    const isAlike =
      isObject(previous) && Object.getPrototypeOf(previous) === Object.getPrototypeOf(next);

    const filler = this.#fillerOf(next, isAlike ? previous : undefined, field);
    const guarded = readOnly(next, field);
    // Before its contents, which may lead back to it.
    this.#adopted.set(next, guarded);
    filler?.();
    const result = isAlike && haveSameParts(previous, next) ? previous : guarded;
    this.#adopted.set(next, result);
    return result;
  }

  /** Gives what replaces the contents of `next` with their adopted forms. */
  #fillerOf(next: object, previous: object | undefined, field: string): (() => void) | undefined {
    const adopt = (value: unknown, old?: unknown): unknown => this.adopt(value, old, field);
    if (Array.isArray(next)) {
      const match = matcher(previous as unknown[] | undefined);
      return () => next.forEach((item, index) => (next[index] = adopt(item, match(item))));
    }
    if (isPlain(next)) {
      const [fields, old] = [next as Fields, previous as Fields | undefined];
      return () =>
        Object.keys(fields).forEach((key) => (fields[key] = adopt(fields[key], old?.[key])));
    }
    if (next instanceof Map) {
      const entries = [...(next as Map<unknown, unknown>)];
      const old = previous as Map<unknown, unknown> | undefined;
      next.clear();
      return () => {
        for (const [key, value] of entries)
          Map.prototype.set.call(next, adopt(key), adopt(value, old?.get(key)));
      };
    }
    if (!(next instanceof Set)) return undefined;
    const items = [...(next as Set<unknown>)];
    next.clear();
    return () => items.forEach((item) => Set.prototype.add.call(next, adopt(item)));
  }
}

/** Finds the old item that equals a new one, wherever it has moved. Each serves once. */
function matcher(previous: unknown[] = []): (item: unknown) => unknown {
  const byText = new Map<string, unknown[]>();
  for (const item of previous.filter(isObject).reverse()) {
    const text = stringify(item);
    if (!byText.get(text)?.push(item)) byText.set(text, [item]);
  }
  return (item) =>
    byText.size > 0 && isObject(item) ? byText.get(stringify(item))?.pop() : undefined;
}

function haveSameParts(first: object, second: object): boolean {
  const [left, right] = [first, second].map(partsOf);
  return left.length === right.length && left.every((part, index) => Object.is(part, right[index]));
}

function partsOf(value: object): unknown[] {
  if (Array.isArray(value) || value instanceof Set) return [...(value as Iterable<unknown>)];
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)].flat();
  return isPlain(value) ? Object.entries(value as Fields).flat() : [stringify(value)];
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
