import { END_MARKER, START_MARKER } from '../../../../core/src/html/markers.js';
import type { Node, TextNode } from '../../analyse/ir.js';
import { escapeFixed } from '../shared/attributes.js';
import { placementOf } from '../shared/placement.js';
import { emitBuiltIn } from './built-ins.js';
import { emitComponent, emitDynamic, emitSlot } from './component.js';
import { emitForeach, emitIf } from './control-flow.js';
import { emitDocument, emitElement } from './element.js';
import type { ServerEmitter } from './emitter.js';
import type { Output } from './output.js';

export function emitNodes(nodes: Node[], out: Output, emitter: ServerEmitter): void {
  for (const node of nodes) {
    const isMarked = placementOf(node, nodes, emitter.program) === 'markers';
    if (isMarked) out.html(START_MARKER);
    emitNode(node, out, emitter);
    if (isMarked) out.html(END_MARKER);
  }
}

function emitNode(node: Node, out: Output, emitter: ServerEmitter): void {
  switch (node.kind) {
    case 'text':
      return emitText(node, out, emitter);
    case 'raw-html':
      return out.term(`$$.rawHtml(${emitter.expression(node.expression)})`);
    case 'element':
      return emitElement(node, out, emitter);
    case 'document':
      return emitDocument(node, out, emitter);
    case 'if':
      return emitIf(node, out, emitter);
    case 'foreach':
      return emitForeach(node, out, emitter);
    case 'component':
      return emitComponent(node, out, emitter);
    case 'dynamic':
      return emitDynamic(node, out, emitter);
    case 'slot':
      return emitSlot(node, out, emitter);
    default:
      return emitBuiltIn(node, out, emitter);
  }
}

function emitText({ parts, isRaw }: TextNode, out: Output, emitter: ServerEmitter): void {
  for (const part of parts) {
    if (typeof part === 'string') out.html(isRaw ? part : escapeFixed(part));
    else out.term(`$$.${isRaw ? 'toJson' : 'escapeText'}(${emitter.expression(part)})`);
  }
}
