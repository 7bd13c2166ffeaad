/** A plain deep copy that nothing reacts to. Instances of classes become plain objects. */
export function snapshot<T>(value: T): T {
  return copy(value, new Map()) as T;
}

function copy(value: unknown, copies: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  if (value instanceof Date) return new Date(value);

  const remember = <T>(result: T): T => {
    copies.set(value, result);
    return result;
  };
  if (value instanceof Map) {
    const result = remember(new Map());
    for (const [key, item] of value) result.set(copy(key, copies), copy(item, copies));
    return result;
  }
  if (value instanceof Set) {
    const result = remember(new Set());
    for (const item of value) result.add(copy(item, copies));
    return result;
  }
  if (Array.isArray(value)) {
    const result = remember<unknown[]>([]);
    for (const item of value) result.push(copy(item, copies));
    return result;
  }
  // Files, URLs, DOM nodes and the like keep their state where a copy cannot reach it.
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;

  const result = remember({});
  for (const [key, item] of Object.entries(value)) {
    // Assigning would take a `__proto__` key for the prototype.
    Object.defineProperty(result, key, {
      value: copy(item, copies),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return result;
}
