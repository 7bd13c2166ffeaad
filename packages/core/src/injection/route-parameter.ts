import { HttpError } from '../http/http-error.js';
import type { Container } from './container.js';

export type ParameterType = 'string' | 'number' | 'boolean' | 'bigint';

const CONVERTERS: Record<ParameterType, (text: string) => unknown> = {
  string: (text) => text,
  number: (text) => {
    const value = Number(text);
    const isExact = Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    return /^-?\d+(\.\d+)?$/.test(text) && isExact ? value : undefined;
  },
  boolean: (text) => /^(true|1)$/.test(text) || (/^(false|0)$/.test(text) ? false : undefined),
  bigint: (text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined),
};

/**
 * The route parameter `name` as its declared type. A value that does not convert is a 404, as is one
 * that is not among the `literals` of a union.
 */
export function routeParameter(
  container: Container,
  name: string,
  type: ParameterType,
  hasDefault?: boolean,
  literals?: unknown[],
): unknown {
  const value = Object.hasOwn(container.params, name) ? container.params[name] : undefined;
  if (value === undefined || value === null) return hasDefault ? undefined : null;
  if (typeof value !== 'string') return value;
  const converted = CONVERTERS[type](value);
  if (converted === undefined || (literals && !literals.includes(converted)))
    throw new HttpError(404);
  return converted;
}
