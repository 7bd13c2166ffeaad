import type { Container as AnyContainer, Token } from '../../../../core/src/injection/container.js';
import { unbound } from './bindings.js';
import { Container } from './container.js';

/**
 * Injects a class that a package exports. Nothing is known of its constructor, so it is never made
 * without a binding. Its name may also turn out to be an interface's.
 */
export function libraryClass(
  container: AnyContainer,
  namespace: Record<string, unknown>,
  name: string,
  parameter: string,
  isOptional: boolean,
): unknown {
  // Node finds only some of the names that a CommonJS module exports.
  const token = (namespace[name] ?? (namespace.default as typeof namespace)?.[name]) as Token;
  if (isOptional && typeof token !== 'function') return undefined;
  if (!(container instanceof Container)) return container.get(token);
  const isUnbound = typeof token === 'function' && token !== Container && !container.has(token);
  if (isUnbound) container.refuse(unbound(token), token);
  return container.get(token, token, undefined, parameter);
}
