import { descendants, type ElementNode, type Node } from '../../analyse/ir.js';
import type { Component } from '../../declarations/components.js';
import type { Appendices, Appendix } from '../appendices.js';
import type { Code } from '../code.js';
import { writeNodes } from './nodes.js';
import type { Scope } from './scope.js';
import { componentType, elementType, genericType, valueOf } from './types.js';

type Target = Pick<Scope, 'code' | 'appendix' | 'appendices' | 'component' | 'slot'>;

/** Adds the function whose errors are those of a component's template. */
export function writeTemplate(component: Component, appendices: Appendices): void {
  const name = `$${component.name}$template`;
  appendices.add(component, name, (code, appendix) =>
    writeFunction(name, { code, appendix, appendices, component }),
  );
}

function slotData(component: Component, slot: string, instance: string, user: Scope): string {
  const { appendices } = user;
  const index = appendices.program
    .allNodesOf(component)
    .findIndex((node) => node.kind === 'slot' && node.name === slot);
  if (index < 0) return valueOf('any');

  const name = `$${component.name}$slot${index}`;
  const file = appendices.add(component, name, (code: Code, appendix: Appendix) =>
    code.muted(() => {
      writeFunction(name, { code, appendix, appendices, component, slot });
      code.write(`export type ${name} = typeof ${name};`);
    }),
  );
  return `$viewi.result(${valueOf(`${user.appendix.namespaceOf(file)}.${name}`)}(${instance}))`;
}

/** The inner function's `this` is what lets it see protected members. */
function writeFunction(name: string, target: Target): void {
  const { code, appendix, appendices, component, slot } = target;
  const all = appendices.program.allNodesOf(component);
  const drawn = elementsInDrawings(all);
  const refs = undeclaredRefs(all, target, drawn);
  const fields = [...refs].map(([ref, types]) => `${ref}: ${types.join(' | ')}`).join('; ');
  const { parameters, type } = genericType(component, appendix);

  code.muted(() => {
    code.write(`function ${name}${parameters}($self: ${type}) {\n`);
    // No ref is set during the first render, and a handler runs after it.
    if (refs.size > 0) {
      code.write(`const $setRefs = ${valueOf(`{ ${fields} }`)};\n`);
      code.write(
        `const $refs = ${valueOf('{ [K in keyof typeof $setRefs]?: (typeof $setRefs)[K] }')};\n`,
      );
    }
    code.write(`return function (this: ${type})${slot === undefined ? ': any' : ''} {\n`);
  });
  const scope: Scope = {
    ...target,
    refs: new Set(refs.keys()),
    drawn,
    guards: [],
    writeNodes,
    slotData,
  };
  writeNodes(appendices.program.nodesOf(component), scope);
  code.write('throw 0; }; }\n');
}

function undeclaredRefs(
  nodes: Node[],
  { component, appendix }: Target,
  drawn: Scope['drawn'],
): Map<string, string[]> {
  const refs = new Map<string, string[]>();
  for (const node of nodes) {
    if (!('ref' in node) || !node.ref || component.members.has(node.ref)) continue;
    const type =
      node.kind === 'element'
        ? elementType(node, { drawn })
        : node.kind === 'component'
          ? componentType(node.component, appendix)
          : 'any';
    refs.set(node.ref, [...(refs.get(node.ref) ?? []), type]);
  }
  return refs;
}

/** `nodes` has each parent before its descendants. */
function elementsInDrawings(nodes: Node[]): Set<ElementNode> {
  const drawn = new Set<ElementNode>();
  for (const node of nodes) {
    if (node.kind !== 'element' || (node.name !== 'svg' && node.name !== 'foreignObject')) continue;
    for (const inner of descendants(node.children)) {
      if (inner.kind === 'element') drawn[node.name === 'svg' ? 'add' : 'delete'](inner);
    }
  }
  return drawn;
}
