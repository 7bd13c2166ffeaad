import { childLists, type ElementNode, type Node } from '../analyse/ir.js';
import { isScopeAttribute } from '../styles/scope.js';
import type { Program } from './program.js';

const IMPLIED_PARENTS = new Map([
  ['tr', 'tbody'],
  ['col', 'colgroup'],
]);

/** An element's children, with the `<tbody>` and `<colgroup>` that a browser would add to a table. */
export function childrenOf(element: ElementNode, program: Program): Node[] {
  if (element.name !== 'table') return element.children;
  const children: Node[] = [];
  let group: ElementNode | undefined;
  for (const child of element.children) {
    const name = IMPLIED_PARENTS.get(firstElement([child], program) ?? '');
    if (name && group?.name !== name) {
      const bindings = {
        attributes: element.attributes.filter(isScopeAttribute),
        refinements: [],
        handlers: [],
        model: undefined,
        ref: undefined,
      };
      children.push(
        (group = { kind: 'element', name, start: child.start, children: [], ...bindings }),
      );
    } else if (!name) group = undefined;
    (group?.children ?? children).push(child);
  }
  return children;
}

function firstElement(nodes: Node[], program: Program): string | undefined {
  for (const node of nodes) {
    if (node.kind === 'element') return node.name;
    const own =
      node.kind === 'component' &&
      program.remember('first element', node.component, undefined, () =>
        firstElement(program.nodesOf(node.component), program),
      );
    const found =
      own || (node.kind === 'portal' ? undefined : firstElement(childLists(node).flat(), program));
    if (found) return found;
  }
  return undefined;
}
