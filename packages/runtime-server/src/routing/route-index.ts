import type { Route } from './route.js';

type Indexable = Pick<Route, 'segments'>;

/** A segment's text, or `undefined` for one that only a parameter can match. */
export type SegmentKey = string | undefined;

interface IndexNode {
  children: Map<SegmentKey, IndexNode>;
  /** The positions of the routes whose keys end here, in ascending order. */
  positions: number[];
}

/** Narrows the routes that a path could match, by the text in their leading segments. */
export class RouteIndex<T extends Indexable> {
  readonly #routes: readonly T[];
  readonly #root: IndexNode = { children: new Map(), positions: [] };

  constructor(routes: readonly T[]) {
    this.#routes = routes;
    for (const [position, route] of routes.entries()) {
      let node = this.#root;
      for (const key of keysOf(route)) {
        if (!node.children.has(key)) node.children.set(key, { children: new Map(), positions: [] });
        node = node.children.get(key)!;
      }
      node.positions.push(position);
    }
  }

  /** In the order of the routes. */
  candidates(keys: readonly SegmentKey[]): T[] {
    const positions: number[] = [];
    const visit = (node: IndexNode | undefined, depth: number): void => {
      if (!node) return;
      positions.push(...node.positions);
      if (depth === keys.length) return;
      visit(node.children.get(undefined), depth + 1);
      if (keys[depth] !== undefined) visit(node.children.get(keys[depth]), depth + 1);
    };
    visit(this.#root, 0);
    return positions.sort((a, b) => a - b).map((position) => this.#routes[position]);
  }
}

/** Up to the first segment that may be absent or may span several, where positions stop counting. */
export function keysOf({ segments }: Indexable): SegmentKey[] {
  const end = segments.findIndex(({ isOptional, spansSlashes }) => isOptional || spansSlashes);
  return segments.slice(0, end < 0 ? undefined : end).map(({ literal }) => literal);
}
