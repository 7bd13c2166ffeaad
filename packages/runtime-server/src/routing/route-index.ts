import type { Route } from './route.js';

type Indexable = Pick<Route, 'segments'>;

interface IndexNode<T> {
  children: Map<string, IndexNode<T>>;
  /** The routes whose leading text is this node's path or a part of it, in their order. */
  routes: T[];
}

/** Narrows the routes that a path could match, by the text that their patterns start with. */
export class RouteIndex<T extends Indexable> {
  readonly #root: IndexNode<T> = { children: new Map(), routes: [] };

  constructor(routes: readonly T[]) {
    for (const route of routes) {
      let node = this.#root;
      for (const text of leadingText(route)) {
        if (!node.children.has(text)) {
          node.children.set(text, { children: new Map(), routes: [...node.routes] });
        }
        node = node.children.get(text)!;
      }
      addBelow(node, route);
    }
  }

  candidates(segments: Iterable<string>): readonly T[] {
    let node = this.#root;
    for (const segment of segments) {
      const child = node.children.get(segment);
      if (!child) break;
      node = child;
    }
    return node.routes;
  }
}

/** The segments before the first one with a parameter or wildcard. */
export function leadingText(route: Indexable): string[] {
  const end = route.segments.findIndex(({ literal }) => literal === undefined);
  return route.segments.slice(0, end < 0 ? undefined : end).map(({ literal }) => literal!);
}

function addBelow<T>(node: IndexNode<T>, route: T): void {
  node.routes.push(route);
  for (const child of node.children.values()) addBelow(child, route);
}
