import { BLOCK, type Step } from '../../../../core/src/html/plan.js';
import type { Node } from '../../analyse/ir.js';
import { quote } from '../shared/module-writer.js';
import { fillingBlock, placementOf, type BlockNode } from '../shared/placement.js';
import { builtInCode } from './built-ins.js';
import { componentCode, dynamicCode, slotCode } from './component.js';
import { foreachCode, ifCode } from './control-flow.js';
import { documentCode, emitElement } from './element.js';
import type { ClientEmitter } from './emitter.js';
import { Fragment, origin } from './fragment.js';
import { emitText } from './text.js';

/** Statements that render `nodes` into `$place`. */
export function bodyCode(nodes: Node[], emitter: ClientEmitter): string {
  if (nodes.length === 0) return '$$.clear($place);';
  const filling = fillingBlock(nodes, emitter.program);
  if (filling) return blockCode(filling, '$place', emitter);

  const fragment = new Fragment(emitter.module.unique('nodes'));
  const plan = emitSiblings(nodes, fragment, emitter);
  const source = `$$.template(${quote(fragment.html)}, ${JSON.stringify(plan)}${origin(nodes[0].start, emitter)})`;
  const template = emitter.module.constant(
    'template',
    fragment.hasStyledSelect ? `$$.withStyledSelects(${source})` : source,
  );
  return `const ${fragment.nodes} = $$.open($place, ${template});\n${fragment}\n$$.close($place, ${fragment.nodes});`;
}

export function emitSiblings(nodes: Node[], fragment: Fragment, emitter: ClientEmitter): Step[] {
  return nodes.map((node) => {
    if (node.kind === 'text') return emitText(node, fragment, emitter);
    if (node.kind === 'element') return emitElement(node, fragment, emitter);
    if (placementOf(node, nodes, emitter.program) === 'element') {
      fragment.html += '<!---->';
      fragment.statement(blockCode(node, `$$.around(${fragment.next()})`, emitter));
      return [emitter.program.soleElementOf([node])!];
    }
    fragment.html += '<!----><!---->';
    fragment.statement(blockCode(node, fragment.next(), emitter));
    return BLOCK;
  });
}

export function blockCode(node: BlockNode, place: string, emitter: ClientEmitter): string {
  switch (node.kind) {
    case 'raw-html':
      return `$$.rawHtml(${place}, () => ${emitter.expression(node.expression)}${origin(node.start, emitter)});`;
    case 'document':
      return documentCode(node, place, emitter);
    case 'if':
      return ifCode(node, place, emitter);
    case 'foreach':
      return foreachCode(node, place, emitter);
    case 'component':
      return componentCode(node, place, emitter);
    case 'dynamic':
      return dynamicCode(node, place, emitter);
    case 'slot':
      return slotCode(node, place, emitter);
    default:
      return builtInCode(node, place, emitter);
  }
}
