import { childLists, type ComponentNode, type Node } from '../analyse/ir.js';
import type { Component } from '../declarations/components.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Program } from './program.js';

/** By a template's nodes, which outlive a compilation unless they are edited. */
const known = new WeakMap<Node[], ComponentNode[]>();

/** Finds each circle of components that always render one another, at the tag that closes it. */
export function findRecursion(program: Program): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const visited = new Set<Component>();
  const path: Component[] = [];

  const visit = (user: Component): void => {
    if (visited.has(user)) return;
    visited.add(user);
    path.push(user);
    const { nodes, source } = program.templates.get(user)!;
    if (!known.has(nodes)) known.set(nodes, certainTags(nodes));
    for (const { component, start } of known.get(nodes)!) {
      const index = path.indexOf(component);
      if (index < 0) visit(component);
      else {
        const chain = [...path.slice(index), component].map(({ name }) => name).join(' → ');
        diagnostics.push(createDiagnostic('component_recursion', { chain }, source, start));
        break;
      }
    }
    path.pop();
  };
  for (const component of program.templates.keys()) visit(component);
  return diagnostics;
}

/** The component tags that no condition, loop or slot stands above. */
function certainTags(nodes: Node[]): ComponentNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'component') return [node];
    const isCertain = node.kind === 'element' || node.kind === 'document';
    return isCertain ? childLists(node).flatMap(certainTags) : [];
  });
}
