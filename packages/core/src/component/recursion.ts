// Both sides count the tags that can lead back to their own component, and the dynamic ones.

/** A browser's call stack holds some 250 levels of a simple template. */
export const MAX_RECURSION_DEPTH = 128;
/** Components that wait grow level by level, and would fill the memory long before that depth. */
export const MAX_RECURSIVE_TAGS = 100_000;

/** The error for a tag that cannot go below `depth`, or without that, for one too many. */
export function recursionError(name: string, depth?: number): RangeError {
  const excess = depth
    ? `nested more than ${depth} deep`
    : `past the ${MAX_RECURSIVE_TAGS} recursive components of one page`;
  return new RangeError(`<${name}> is ${excess}. Does its data contain itself?`);
}
