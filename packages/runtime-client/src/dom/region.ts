/**
 * The stretch of siblings that a block renders into: what lies between `start` and `end`, where
 * `null` is the parent's edge. The bounds are marker comments, or neighbours for the time of a call.
 */
export interface Region {
  /** `null` between markers, which may move to another parent. */
  host: Node | null;
  start: Node | null;
  end: Node | null;
  /** It holds the server's nodes, and nothing has claimed them yet. */
  isServerMade: boolean;
}

/** A fragment that is not in the page yet notes where it will go. */
export type Staged = Node & { $destination?: Node };

export function region(
  host: Node | null,
  start: Node | null,
  end: Node | null,
  isServerMade: boolean,
): Region {
  return { host, start, end, isServerMade };
}

export function parentOf({ host, end }: Region): Node {
  return host ?? end!.parentNode!;
}

export function firstIn({ host, start }: Region): Node | null {
  return start ? start.nextSibling : host!.firstChild;
}

export function nodesIn(place: Region): ChildNode[] {
  const nodes: ChildNode[] = [];
  for (let node = firstIn(place); node && node !== place.end; node = node.nextSibling) {
    nodes.push(node as ChildNode);
  }
  return nodes;
}

export function clear(place: Region): void {
  if (place.isServerMade) {
    // They stay siblings, because a portal's adopted content may be among them.
    document.createDocumentFragment().append(...nodesIn(place));
    place.isServerMade = false;
  } else if (place.start || place.end) {
    nodesIn(place).forEach(remove);
  } else {
    place.host!.textContent = '';
  }
}

/** In a form that has a button named "remove", that name hides the method. */
export function remove(node: Node): void {
  node.parentNode?.removeChild(node);
}

export function append(place: Region, node: Node): void {
  parentOf(place).insertBefore(node, place.end);
}

/** For a component that is one element: `node` is that element, or a fresh clone's placeholder. */
export function around(node: Node): Region {
  return region(node.parentNode, node.previousSibling, node.nextSibling, node.nodeType === 1);
}

/** An empty region outside the page, whose content will later be moved into `destination`. */
export function offscreen(destination: Region): Region {
  const fragment: Staged = document.createDocumentFragment();
  fragment.$destination = parentOf(destination);
  return region(fragment, null, null, false);
}

/** Blocks keep hold of `staged`, so from here on it stands for `destination`. */
export function moveInto(staged: Region, destination: Region): void {
  clear(destination);
  append(destination, staged.host!);
  Object.assign(staged, destination);
}
