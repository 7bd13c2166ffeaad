import { region, type Region } from './region.js';

export function isComment(node: Node | null): node is Comment {
  return node?.nodeType === 8;
}

/** Conditional comments such as `[if IE]` also open with a bracket, but they close it. */
export function isStartMarker(node: Node | null): node is Comment {
  return isComment(node) && node.data[0] === '[' && !node.data.includes(']');
}

export function isEndMarker(node: Node | null): boolean {
  return isComment(node) && node.data === ']';
}

/** The page's part of `<head>` or `<body>`. What extensions add lies outside its markers. */
export function pageRegionIn(parent: Element): Region {
  const nodes = [...parent.childNodes];
  const seal = nodes.findLast((node) => isComment(node) && node.data === ']]');
  // A proxy may have dropped the markers, and an unclosed tag in raw HTML swallows the last.
  const start =
    nodes.find(isStartMarker) ??
    parent.insertBefore(document.createComment('['), parent.firstChild);
  const end = seal?.previousSibling ?? parent.appendChild(document.createComment(']'));
  return region(null, start, end, true);
}

/** The region that the server opened at `start`, unless that is no marker or it has lost its end. */
export function markedRegion(start: Node | null): Region | undefined {
  if (!isStartMarker(start)) return;
  let depth = 0;
  for (let node: Node | null = start; node; node = node.nextSibling) {
    if (isStartMarker(node)) depth++;
    else if (isEndMarker(node) && --depth === 0) return region(null, start, node, true);
  }
}

/** What the server says it rendered in a marked region. */
export function labelOf({ start }: Region): string {
  return (start as Comment).data.slice(1);
}

export function insertMarkers(parent: Node, before: Node | null): Region {
  const insert = (data: string): Node => parent.insertBefore(document.createComment(data), before);
  return region(null, insert('['), insert(']'), false);
}
