import type { Node } from '../../analyse/ir.js';
import { quote } from '../shared/module-writer.js';
import type { ClientEmitter } from './emitter.js';

export function builtInCode(
  node: Node & { kind: 'assets' | 'bundle' | 'outlet' | 'portal' | 'delay' | 'boundary' },
  place: string,
  emitter: ClientEmitter,
): string {
  switch (node.kind) {
    case 'assets':
      return `$$.assets(${place});`;
    case 'bundle':
      return `$$.cssBundle(${place}, ${quote(node.bundle.key)});`;
    case 'outlet':
      return `$$.portalOutlet(${place}, () => ${emitter.value(node.name)});`;
    case 'portal':
      return `$$.portal(${place}, () => ${emitter.value(node.to)}, ${emitter.content(node.children)});`;
    case 'delay':
      return `$$.delayRender(${place}, ${emitter.content(node.children)});`;
    case 'boundary': {
      const { children = [], variable } = node.fallback ?? {};
      const fallback = emitter.content(children, variable ? [variable] : []);
      return `$$.errorBoundary(${place}, ${emitter.content(node.children)}, ${fallback});`;
    }
  }
}
