import { isBlank, isElement, type NodeAst, type TagAst } from '../parse/ast.js';
import { reportDuplicates } from './bindings.js';
import { analyseComponent, analyseDynamic } from './component.js';
import type { Context } from './context.js';
import {
  analyseCondition,
  analyseForeach,
  directiveName,
  firstFlowDirective,
  without,
} from './control-flow.js';
import { analyseElement } from './element.js';
import type { IfNode, Node } from './ir.js';
import { analyseSlot } from './slots.js';
import { pickAttributes } from './tag-checks.js';
import { analyseText } from './text.js';
import { joinLiterals } from './values.js';

/** Between the children of these, white space never shows, whatever the stylesheet says. */
const IGNORES_SPACE = /^(html|head|table|thead|tbody|tfoot|tr|colgroup|select|optgroup|datalist)$/;

export function analyseNodes(list: NodeAst[], context: Context): Node[] {
  const ignoresSpace = IGNORES_SPACE.test(context.parent ?? '');
  const nodes: Node[] = [];
  let chain: IfNode | undefined;

  list.forEach((ast, index) => {
    if (ast.kind === 'text') {
      if (isBlank(ast) && (ignoresSpace || (chain && continuesChain(list[index + 1])))) return;
      chain = undefined;
      for (const node of analyseText(ast, context)) append(nodes, node);
      return;
    }
    reportDuplicates(ast, context);
    if (!continuesChain(ast)) {
      const made = analyseFlow(ast, context, false);
      nodes.push(...made);
      chain = made[0]?.kind === 'if' ? made[0] : undefined;
      return;
    }
    const attribute = firstFlowDirective(ast)!;
    const condition = analyseCondition(attribute, context);
    const children = analyseFlow(without(ast, attribute), context, true);
    if (chain) chain.branches.push({ condition, children });
    else
      context.report('else_without_if', attribute.name.start, { name: directiveName(attribute) });
    if (!condition) chain = undefined;
  });
  return nodes;
}

function continuesChain(ast: NodeAst | undefined): boolean {
  const attribute = ast && ast.kind !== 'text' ? firstFlowDirective(ast) : undefined;
  return attribute !== undefined && directiveName(attribute).startsWith('else');
}

/** Two texts meet where a `<slotContent>` stood between them, and in the DOM they are one. */
function append(nodes: Node[], node: Node): void {
  const last = nodes.at(-1);
  if (last?.kind === 'text' && node.kind === 'text')
    for (const part of joinLiterals([last.parts.pop()!, ...node.parts])) last.parts.push(part);
  else nodes.push(node);
}

/** Takes `if` and `foreach` off a tag, in the order that they are written. */
function analyseFlow(tag: TagAst, context: Context, hasFlow: boolean): Node[] {
  const attribute = firstFlowDirective(tag);
  if (!attribute) return analyseTag(tag, context, hasFlow);
  if (directiveName(attribute) === 'foreach') {
    return [
      analyseForeach(tag, attribute, context, (body, inside) => analyseFlow(body, inside, true)),
    ];
  }
  if (directiveName(attribute) !== 'if') {
    context.report('else_without_if', attribute.name.start, { name: directiveName(attribute) });
  }
  const condition = analyseCondition(attribute, context);
  const children = analyseFlow(without(tag, attribute), context, true);
  return [{ kind: 'if', branches: [{ condition, children }], start: tag.start }];
}

function analyseTag(tag: TagAst, context: Context, hasFlow: boolean): Node[] {
  if (tag.kind === 'component') return analyseComponent(tag, context);
  if (tag.kind === 'dynamic') return [analyseDynamic(tag, context)];
  if (tag.name === 'slot') return [analyseSlot(tag, context)];
  if (hasFlow && isElement(tag, 'template')) {
    pickAttributes(tag, [], context);
    return analyseNodes(tag.children, context);
  }
  if (tag.name === 'slotcontent') context.report('slot_content_misplaced', tag.start);
  else if (/^(html|head|body)$/.test(tag.name))
    context.report('document_structure', tag.start, { what: `This <${tag.name}>` });
  else return [analyseElement(tag, context)];
  return [];
}
