import type { Node } from '../../analyse/ir.js';
import type { Emitter } from '../shared/expressions.js';
import { quote } from '../shared/module-writer.js';
import { contentCode } from './nodes.js';

export function builtInCode(
  node: Node & { kind: 'assets' | 'bundle' | 'outlet' | 'portal' | 'delay' | 'boundary' },
  place: string,
  emitter: Emitter,
): string {
  switch (node.kind) {
    case 'assets':
      return `$$.assets(${place});`;
    case 'bundle':
      return `$$.cssBundle(${place}, ${quote(node.bundle.key)});`;
    case 'outlet':
      return `$$.portalOutlet(${place}, () => ${emitter.value(node.name)});`;
    case 'portal':
      return `$$.portal(${place}, () => ${emitter.value(node.to)}, ${contentCode(node.children, emitter)});`;
    case 'delay':
      return `$$.delayRender(${place}, ${contentCode(node.children, emitter)});`;
    case 'boundary': {
      const { children = [], variable } = node.fallback ?? {};
      const fallback = contentCode(children, emitter, variable ? [variable] : []);
      return `$$.errorBoundary(${place}, ${contentCode(node.children, emitter)}, ${fallback});`;
    }
  }
}
