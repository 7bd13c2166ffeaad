/** Headers by their lower-case names. */
export type HeaderMap = Readonly<Record<string, string>>;

/** Headers in any case. A list gives several values; `null` and `undefined` give none. */
export type HeaderInput = Readonly<Record<string, string | readonly string[] | null | undefined>>;

export function toHeaderMap(input: HeaderInput = {}): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const name of Object.keys(input)) {
    const value = input[name];
    if (value === undefined || value === null) delete headers[name.toLowerCase()];
    else headers[name.toLowerCase()] = Array.isArray(value) ? value.join(', ') : String(value);
  }
  return headers;
}

export function headerOf(headers: HeaderMap, name: string): string | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(headers, key) ? headers[key] : undefined;
}

/** Whether a method only reads, so that repeating it does no harm. */
export function isSafeMethod(method: string): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'OPTIONS';
}
