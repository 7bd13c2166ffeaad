export interface LoopEntries {
  items: readonly unknown[];
  /** Given for a `Map` or an object. Elsewhere an item's key is its index. */
  keys?: readonly unknown[];
}

/** What `foreach` goes through. */
export function loopEntries(source: unknown): LoopEntries {
  if (Array.isArray(source)) return { items: source };
  if (source === null || source === undefined) return { items: [] };
  if (source instanceof Map) return { items: [...source.values()], keys: [...source.keys()] };
  if (Symbol.iterator in Object(source)) return { items: [...(source as Iterable<unknown>)] };
  if (typeof source === 'object')
    return { items: Object.values(source), keys: Object.keys(source) };
  throw new TypeError(`foreach takes a list, a Map or an object, not the ${typeof source} it got.`);
}
