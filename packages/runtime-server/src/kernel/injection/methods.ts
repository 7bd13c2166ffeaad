import type { ServerMetadata } from './bindings.js';
import type { Container } from './container.js';

/** Gives the arguments of an action or a bootloader's hook. */
export type MethodResolver = (container: Container) => unknown[];

/** Throws if the method takes arguments of which the compiler has told nothing. */
export function resolverOf(
  type: { name: string; prototype: object },
  name: string,
): MethodResolver {
  let owner = type.prototype as Record<string, () => unknown>;
  while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner) as typeof owner;

  const declarer = owner.constructor as ServerMetadata;
  const resolver = Object.hasOwn(declarer, '$methods') ? declarer.$methods![name] : undefined;
  if (resolver) return resolver;
  if (owner[name].length === 0) return () => [];
  throw new TypeError(notCompiled(`${type.name}.${name}`));
}

export function notCompiled(name: string): string {
  return (
    `The parameters of ${name} are not known, so they cannot be injected. Its class must be at ` +
    'the top level of a file that the application imports, or of a package in "use".'
  );
}
