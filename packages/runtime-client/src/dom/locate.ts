import { BLOCK, FILL, TEXT, type Plan, type Step } from '../../../core/src/html/plan.js';
import { isComment, isEndMarker, isStartMarker, markedRegion } from './markers.js';
import { region, type Region } from './region.js';

export type Found = (Node | Region | null)[];

function contentOf(element: Node, name: Step): Node {
  return name === 'template' ? (element as HTMLTemplateElement).content : element;
}

/** Finds the nodes and regions of a fresh clone, in the order of the plan. */
export function locate(first: Node, plan: Plan, from: number, found: Found): void {
  let node = first;
  for (let index = from; index < plan.length; index++) {
    if (index > from) node = node.nextSibling!;
    const step = plan[index];
    if (step === TEXT) found.push(node);
    else if (step === BLOCK) found.push(region(null, node, (node = node.nextSibling!), false));
    else if (typeof step === 'object') {
      found.push(node);
      if (step[1] === FILL) found.push(region(contentOf(node, step[0]), null, null, false));
      else if (step.length > 1) locate(contentOf(node, step[0]).firstChild!, step, 1, found);
    }
  }
}

/** Does as `locate` in what the server sent, and returns `false` if that has another shape. */
export function adopt(
  parent: Node,
  first: Node | null,
  end: Node | null,
  plan: Plan,
  from: number,
  found: Found,
): boolean {
  let node = first;
  for (let index = from; index < plan.length; index++) {
    const step = plan[index];
    if (step === '' || step === TEXT) {
      // An empty text leaves no node in HTML, and a very long one is parsed into several.
      let text: Text | undefined;
      while (node !== end && node!.nodeType === 3) {
        const piece = node as Text;
        node = piece.nextSibling;
        if (text) text.data += parent.removeChild(piece).data;
        else text = piece;
      }
      if (step === TEXT) found.push(text ?? parent.insertBefore(document.createTextNode(''), node));
      continue;
    }

    const name = typeof step === 'object' ? step[0] : step;
    let isNamed = false;
    while (node !== end && !(isNamed = (node as Element).localName === name) && isIntruder(node!)) {
      node = node!.nextSibling;
    }
    if (node === end) return false;

    if (step === BLOCK) {
      const block = markedRegion(node);
      if (!block || block.end === end) return false;
      found.push(block);
      node = block.end;
    } else if (!isNamed) {
      return false;
    } else if (typeof step === 'object') {
      const content = contentOf(node!, name);
      found.push(node);
      if (step[1] === FILL) found.push(region(content, null, null, true));
      else if (step.length > 1 && !adopt(content, content.firstChild, null, step, 1, found))
        return false;
    }
    node = node!.nextSibling;
  }
  while (node !== end && isIntruder(node!)) node = node!.nextSibling;
  return node === end;
}

/** What extensions and proxies put into a page, and what can be left there without harm. */
export function isIntruder(node: Node): boolean {
  if (isComment(node)) return !isStartMarker(node) && !isEndMarker(node);
  if (node.nodeType === 3) return !(node as Text).data.trim();
  return /-|^script$/.test((node as Element).localName);
}
