import type { Node } from '../../analyse/ir.js';
import { quote } from '../shared/module-writer.js';
import type { ServerEmitter } from './emitter.js';
import type { Output } from './output.js';

export function emitBuiltIn(
  node: Node & { kind: 'assets' | 'bundle' | 'outlet' | 'portal' | 'delay' | 'boundary' },
  out: Output,
  emitter: ServerEmitter,
): void {
  switch (node.kind) {
    case 'assets':
      return out.call('$$.assets');
    case 'bundle':
      return out.call('$$.cssBundle', quote(node.bundle.key));
    case 'outlet':
      return out.call('$$.portalOutlet', emitter.value(node.name));
    case 'portal':
      return out.call('$$.portal', emitter.value(node.to), emitter.content(node.children));
    case 'delay':
      return out.call('$$.delayRender', emitter.content(node.children));
    case 'boundary': {
      const fallback = emitter.content(node.fallback?.children ?? [], node.fallback?.variable);
      return out.call('$$.errorBoundary', emitter.content(node.children), fallback);
    }
  }
}
