/** Says how a kind of object is made reactive, by its prototype. */
export const viewHandlers = new Map<unknown, () => ProxyHandler<never>>();

/** Exported for `viewi/testing`, which hides it from a server render. */
export const views = new WeakMap<object, object>();
const originals = new WeakMap<object, object>();

/** The reactive view of an array, plain object, `Map` or `Set`, and anything else as it is. */
export function toView<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  let view = views.get(value);
  if (!view) {
    const handler = originals.has(value)
      ? undefined
      : viewHandlers.get(Object.getPrototypeOf(value));
    // A window of another origin hides its prototype, and refuses every other question.
    if (!handler || (value as { window?: unknown }).window === value) return value;
    view = new Proxy(Object.isFrozen(value) ? thaw(value) : value, handler());
    views.set(value, view);
    originals.set(view, value);
  }
  return view as T;
}

export function toOriginal<T>(value: T): T {
  return typeof value === 'object' ? ((originals.get(value!) as T | undefined) ?? value) : value;
}

/** The `===` of templates, which does not tell a view from its original. */
export function same(first: unknown, second: unknown): boolean {
  return (
    first === second || (typeof first === 'object' && toOriginal(first) === toOriginal(second))
  );
}

/** A proxy of a frozen object may not hand out views of its values, but one of a copy may. */
function thaw(frozen: object): object {
  if (Array.isArray(frozen)) return [...(frozen as unknown[])];
  return Symbol.iterator in frozen ? frozen : { ...frozen };
}
