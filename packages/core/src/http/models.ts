/** A class that `as` can make from JSON. Its own `static fromJSON` is used if it has one. */
export type ModelClass<T = unknown> = (new (...args: never[]) => T) | { fromJSON(json: never): T };

export function toModel(json: unknown, as: ModelClass | readonly [ModelClass]): unknown {
  if (json === null || json === undefined) return json;
  if (Array.isArray(as)) {
    if (!Array.isArray(json)) throw new TypeError('"as" asks for a list, but the body is not one.');
    return json.map((item) => toModel(item, as[0] as ModelClass));
  }
  if ('fromJSON' in as) return as.fromJSON(json as never);
  if (typeof json !== 'object' || Array.isArray(json)) {
    throw new TypeError('"as" asks for an object, but the body is not one.');
  }

  const model = new (as as new () => Record<string, unknown>)();
  for (const [key, value] of Object.entries(json)) {
    // `set` skips a getter without a setter, where an assignment would throw.
    if (key !== '__proto__' && !isMethod(model, key)) Reflect.set(model, key, value);
  }
  return model;
}

function isMethod(model: Record<string, unknown>, key: string): boolean {
  try {
    return typeof model[key] === 'function';
  } catch {
    // A getter that needs a field which is still to come.
    return false;
  }
}
