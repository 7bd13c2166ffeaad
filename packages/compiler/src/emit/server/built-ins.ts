import type { Node } from '../../analyse/ir.js';
import type { Emitter } from '../shared/expressions.js';
import { quote } from '../shared/module-writer.js';
import { contentCode } from './nodes.js';
import type { Output } from './output.js';

export function emitBuiltIn(
  node: Node & { kind: 'assets' | 'bundle' | 'outlet' | 'portal' | 'delay' | 'boundary' },
  out: Output,
  emitter: Emitter,
): void {
  switch (node.kind) {
    case 'assets':
      return out.call('$$.assets');
    case 'bundle':
      return out.call('$$.cssBundle', quote(node.bundle.key));
    case 'outlet':
      return out.call('$$.portalOutlet', emitter.value(node.name));
    case 'portal':
      return out.call('$$.portal', emitter.value(node.to), contentCode(node.children, emitter));
    case 'delay':
      return out.call('$$.delayRender', contentCode(node.children, emitter));
    case 'boundary': {
      const fallback = contentCode(node.fallback?.children ?? [], emitter, node.fallback?.variable);
      return out.call('$$.errorBoundary', contentCode(node.children, emitter), fallback);
    }
  }
}
