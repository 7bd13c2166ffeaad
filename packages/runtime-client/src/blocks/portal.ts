import { toText } from '../../../core/src/html/text.js';
import { insertMarkers, isStartMarker, labelOf, markedRegion } from '../dom/markers.js';
import { nodesIn, parentOf, type Region, type Staged } from '../dom/region.js';
import type { Content } from '../dom/template.js';
import { whenShown, type Load } from '../page/load.js';
import { read } from '../reactivity/cell.js';
import { effect } from '../reactivity/effect.js';
import { currentOwner, onDispose, Owner } from '../reactivity/owner.js';
import { afterFlush } from '../reactivity/scheduler.js';
import { rowMoves } from './rows.js';

/** One end of a portal. It counts once it is in the page, which a page being prepared is not. */
interface End {
  name: string;
  place: Region;
  /** Its marker, after those of the portals that it is nested in. */
  path: Node[];
}

interface Source extends End {
  content: Region;
}

const outlets = new Set<End>();
const sources = new Set<Source>();
/** By the owner of each portal's content. */
const paths = new WeakMap<Owner, Node[]>();

function pathTo(place: Region): Node[] {
  let owner: Owner | undefined = currentOwner();
  while (owner && !paths.has(owner)) owner = owner.parent;
  return [...(owner ? paths.get(owner)! : []), place.start!];
}

export function portalOutlet(place: Region, getName: () => unknown): void {
  const outlet: End = { name: '', place, path: pathTo(place) };
  register(outlets, outlet, getName);
  // Content leaves whole, before the outlet's own nodes are removed one by one.
  onDispose(() => {
    for (const { name, content } of sources) if (name === outlet.name) park(content);
  });
}

export function portal(place: Region, getName: () => unknown, render: Content): void {
  const owner = new Owner(currentOwner());
  let content = place.isServerMade ? serverContents(owner.load).get(labelOf(place)) : undefined;
  if (!content?.start!.isConnected) {
    const holder: Staged = document.createDocumentFragment();
    const outlet = outletNamed(toText(getName()));
    if (outlet) holder.$destination = parentOf(outlet.place);
    content = insertMarkers(holder, null);
  }
  const source: Source = { name: '', place, path: pathTo(place), content };
  paths.set(owner, source.path);
  register(sources, source, getName);
  onDispose(() => {
    owner.dispose();
    park(source.content);
  });
  owner.run(() => render(source.content));
}

function register<T extends End>(ends: Set<T>, end: T, getName: () => unknown): void {
  effect(() => {
    read(rowMoves);
    end.name = toText(getName());
    if (ends.has(end)) requestArrangement();
  });
  whenShown(() => {
    ends.add(end);
    requestArrangement();
  }, true);
  // `rendered` hooks come next, and expect the content in the page.
  whenShown(arrange);
  onDispose(() => {
    ends.delete(end);
    requestArrangement();
  });
}

let needsArranging = false;

function requestArrangement(): void {
  if (!needsArranging) afterFlush(arrange);
  needsArranging = true;
}

/** Moves each content into its outlet, in the order of the page, unless it is there already. */
function arrange(): void {
  if (!needsArranging) return;
  needsArranging = false;
  const ordered = [...sources].sort(byPosition);
  for (const { name, content } of ordered) if (!outletNamed(name)) park(content);
  for (const outlet of outlets) {
    const own =
      outletNamed(outlet.name) === outlet ? ordered.filter(({ name }) => name === outlet.name) : [];
    let previous = outlet.place.start as ChildNode;
    for (const { content } of own) {
      if (previous.nextSibling !== content.start) previous.after(...withMarkers(content));
      previous = content.end as ChildNode;
    }
    // What is left belongs to another outlet, or the server sent it and no portal has claimed it.
    document.createDocumentFragment().append(...nodesIn({ ...outlet.place, start: previous }));
  }
}

function outletNamed(name: string): End | undefined {
  return [...outlets].filter((outlet) => outlet.name === name).sort(byPosition)[0];
}

/** The order in which the server meets them, wherever the content round them has been moved. */
function byPosition({ path: first }: End, { path: second }: End): number {
  const depth = first.findIndex((marker, index) => marker !== second[index]);
  if (depth < 0 || !second[depth]) return first.length - second.length;
  const position = first[depth].compareDocumentPosition(second[depth]);
  return position & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function withMarkers(content: Region): Node[] {
  return [content.start!, ...nodesIn(content), content.end!];
}

function park(content: Region): void {
  document.createDocumentFragment().append(...withMarkers(content));
}

const contentsByLoad = new WeakMap<Load, Map<string, Region | undefined>>();

/** By the id that the server also left where each portal stands. */
function serverContents(load: Load): Map<string, Region | undefined> {
  let contents = contentsByLoad.get(load);
  if (contents) return contents;
  contentsByLoad.set(load, (contents = new Map<string, Region | undefined>()));
  const comments = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_COMMENT);
  for (let node; (node = comments.nextNode());) {
    if (isStartMarker(node) && node.data.startsWith('[portal-')) {
      contents.set(node.data.slice('[portal-'.length), markedRegion(node));
    }
  }
  return contents;
}
