const NO_KEYS = /* @__PURE__ */ Object.create(null) as object;

/** An object that inherits no key. It is far cheaper to make than a `Map`, or one with no prototype. */
export function dictionary<T>(): Record<PropertyKey, T> {
  return Object.create(NO_KEYS) as Record<PropertyKey, T>;
}
