import type { Route } from './route.js';

interface IndexNode {
  children: Map<string, IndexNode>;
  /** The routes whose leading text is this node's path or a part of it, in their order. */
  routes: Route[];
}

/** Narrows the routes that a path could match, by the text that their patterns start with. */
export class RouteIndex {
  readonly #root: IndexNode = { children: new Map(), routes: [] };

  constructor(routes: readonly Route[]) {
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

  candidates(segments: Iterable<string>): readonly Route[] {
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
export function leadingText(route: Route): string[] {
  const end = route.segments.findIndex(({ literal }) => literal === undefined);
  return route.segments.slice(0, end < 0 ? undefined : end).map(({ literal }) => literal!);
}

function addBelow(node: IndexNode, route: Route): void {
  node.routes.push(route);
  for (const child of node.children.values()) addBelow(child, route);
}
