import type { Node, TextNode, Variable } from '../../analyse/ir.js';
import { escapeFixed } from '../shared/attributes.js';
import { hasCalls, variableName, type Emitter } from '../shared/expressions.js';
import { quote } from '../shared/module-writer.js';
import { placementOf } from '../shared/placement.js';
import { builtInCode } from './built-ins.js';
import { componentCode, dynamicCode, slotCode } from './component.js';
import { foreachCode, ifCode } from './control-flow.js';
import { documentCode, emitElement } from './element.js';
import { BLOCK, Fragment, origin, TEXT, type Step } from './fragment.js';

export type BlockNode = Exclude<Node, { kind: 'text' | 'element' }>;

/** A function that renders `nodes` into a region. */
export function contentCode(nodes: Node[], emitter: Emitter, variables: Variable[] = []): string {
  return `(${['$place', ...variables.map(variableName)].join(', ')}) => {\n${bodyCode(nodes, emitter)}\n}`;
}

/** Statements that render `nodes` into `$place`. */
export function bodyCode(nodes: Node[], emitter: Emitter): string {
  if (nodes.length === 0) return '$$.clear($place);';
  const filling = fillingBlock(nodes, emitter);
  if (filling) return blockCode(filling, '$place', emitter);

  const fragment = new Fragment(emitter.module.unique('nodes'));
  const plan = emitSiblings(nodes, fragment, emitter);
  const source = `$$.template(${quote(fragment.html)}, ${JSON.stringify(plan)}${origin(nodes[0].start, emitter)})`;
  const template = emitter.module.constant('template', source);
  return `const ${fragment.nodes} = $$.open($place, ${template});\n${fragment}\n$$.close($place, ${fragment.nodes});`;
}

export function fillingBlock(nodes: Node[], { program }: Emitter): BlockNode | undefined {
  return nodes.length === 1 && placementOf(nodes[0], nodes, program) === 'fill'
    ? (nodes[0] as BlockNode)
    : undefined;
}

export function emitSiblings(nodes: Node[], fragment: Fragment, emitter: Emitter): Step[] {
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

export function blockCode(node: BlockNode, place: string, emitter: Emitter): string {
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

function emitText(node: TextNode, fragment: Fragment, emitter: Emitter): Step {
  const { parts, isRaw } = node;
  if (parts.every((part) => typeof part === 'string')) {
    fragment.html += isRaw ? parts.join('') : escapeFixed(parts.join(''));
    return '';
  }
  fragment.html += ' ';
  bindText(node, fragment.next(), fragment, emitter);
  return TEXT;
}

export function bindText(
  { parts, isRaw }: TextNode,
  target: string,
  fragment: Fragment,
  emitter: Emitter,
): void {
  const { start } = parts.find((part) => typeof part !== 'string')!;
  const text = emitter.text(parts, isRaw ? 'toJson' : 'toText');
  fragment.update(
    `$$.setText(${target}, ${text}${origin(start, emitter)})`,
    hasCalls({ kind: 'parts', parts }),
  );
}
