/** HTML, a hole that is filled later, or a part that depends on the whole page. */
export type Chunk =
  | string
  | Chunk[]
  | { kind: 'assets' }
  | { kind: 'late'; print(): string }
  | { kind: 'outlet'; name: string }
  | { kind: 'portal'; to: string; chunks: Chunk[] };

/** A piece of a page ends at the first chance after this many characters. */
export const PIECE_LENGTH = 16_384;

/**
 * Joins a finished render into a few pieces. Portals arrive in the order of the page, however their
 * data came.
 */
export function joinChunks(root: Chunk[], assets: () => string): string[] {
  const portals = new Map<string, Chunk[]>();

  const collect = (chunk: Chunk): void => {
    if (typeof chunk === 'string') return;
    if (Array.isArray(chunk)) chunk.forEach(collect);
    else if (chunk.kind === 'portal') {
      if (!portals.has(chunk.to)) portals.set(chunk.to, []);
      portals.get(chunk.to)!.push(chunk.chunks);
      collect(chunk.chunks);
    }
  };

  const pieces = [''];
  const add = (chunk: Chunk): void => {
    if (typeof chunk === 'string') {
      if (pieces.at(-1)!.length < PIECE_LENGTH) pieces[pieces.length - 1] += chunk;
      else pieces.push(chunk);
    } else if (Array.isArray(chunk)) chunk.forEach(add);
    else if (chunk.kind === 'assets') add(assets());
    else if (chunk.kind === 'late') add(chunk.print());
    else if (chunk.kind === 'outlet') {
      // The first outlet of a name takes the content, so none shows twice.
      const content = portals.get(chunk.name) ?? [];
      portals.delete(chunk.name);
      add(content);
    }
  };

  collect(root);
  add(root);
  return pieces;
}
