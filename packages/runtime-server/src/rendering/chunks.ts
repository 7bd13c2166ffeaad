/** HTML, a hole that is filled later, or a part that depends on the whole page. */
export type Chunk =
  | string
  | Chunk[]
  | { kind: 'assets' }
  | { kind: 'late'; print(): string }
  | { kind: 'outlet'; name: string }
  | { kind: 'portal'; to: string; chunks: Chunk[] };

/** Joins a finished render. Portals arrive in the order of the page, however their data came. */
export function joinChunks(root: Chunk[], assets: () => string): string {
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

  const join = (chunk: Chunk): string => {
    if (typeof chunk === 'string') return chunk;
    if (Array.isArray(chunk)) return chunk.reduce<string>((html, part) => html + join(part), '');
    if (chunk.kind === 'assets') return assets();
    if (chunk.kind === 'late') return chunk.print();
    if (chunk.kind === 'portal') return '';
    // The first outlet of a name takes the content, so none shows twice.
    const content = portals.get(chunk.name) ?? [];
    portals.delete(chunk.name);
    return join(content);
  };

  collect(root);
  return join(root);
}
