import { childLists, descendants, type Node } from '../../analyse/ir.js';
import { writeComponent, writeDynamic, writeSlotContent } from './component.js';
import { writeForeach, writeIf } from './control-flow.js';
import { writeElement } from './element.js';
import { writeUse, writeValue, writeValueUse } from './expressions.js';
import type { Scope } from './scope.js';
import { valueOf } from './types.js';

export function writeNodes(nodes: Node[], scope: Scope): void {
  const leadsToSlot = (node: Node): boolean =>
    descendants([node]).some((inner) => inner.kind === 'slot' && inner.name === scope.slot);
  for (const node of nodes) {
    if (scope.slot === undefined || leadsToSlot(node)) writeNode(node, scope);
  }
}

function writeNode(node: Node, scope: Scope): void {
  switch (node.kind) {
    case 'text':
      return writeValueUse({ kind: 'parts', parts: node.parts }, scope);
    case 'raw-html':
      return writeUse(node.expression, scope);
    case 'element':
      return writeElement(node, scope);
    case 'component':
      return writeComponent(node, scope);
    case 'dynamic':
      return writeDynamic(node, scope);
    case 'if':
      return writeIf(node, scope);
    case 'foreach':
      return writeForeach(node, scope);
    case 'document':
      return writeNodes([node.html, node.head, node.body], scope);
    case 'outlet':
      return writeValueUse(node.name, scope);
    case 'boundary':
      // As in a promise's catch, what was thrown could be anything.
      if (node.fallback) writeSlotContent(node.fallback, () => valueOf('any'), scope);
      return writeNodes(node.children, scope);
    case 'portal':
      writeValueUse(node.to, scope);
      break;
    case 'slot':
      writeSlot(node, scope);
      break;
  }
  for (const list of childLists(node)) writeNodes(list, scope);
}

function writeSlot({ name, data }: Node & { kind: 'slot' }, scope: Scope): void {
  if (name !== scope.slot) return writeValueUse(data, scope);
  scope.code.write('if (1) return ');
  if (data) writeValue(data, scope);
  scope.code.write(data ? ';\n' : 'undefined;\n');
}
