import { isBlank, isElement, type AttributeAst, type NodeAst, type TagAst } from '../parse/ast.js';
import { reportDuplicates } from './bindings.js';
import { declare, IDENTIFIER, type Context } from './context.js';
import type { Node, SlotContent, SlotNode } from './ir.js';
import { pickAttributes } from './tag-checks.js';
import { analyseDirective, analyseValue } from './values.js';

export function analyseSlot(tag: TagAst, context: Context): SlotNode {
  const { name, data } = pickAttributes(tag, ['name', 'data'], context);
  return {
    kind: 'slot',
    start: tag.start,
    name: slotName(name, context),
    data: data && analyseValue(data, context),
    children: contentOf(tag.children, context),
  };
}

/** The content of a component's tag. What no `<slotContent>` holds goes to the default slot. */
export function analyseSlotContents(tag: TagAst, outer: Context): SlotContent[] {
  const context = { ...outer, parent: undefined };
  const slots = tag.children
    .filter((child) => isElement(child, 'slotcontent'))
    .map((child) => analyseSlotContent(child, context));
  const children = contentOf(
    tag.children.filter((child) => !isElement(child, 'slotcontent')),
    context,
  );
  if (children.length > 0) {
    slots.push({
      name: 'default',
      variable: undefined,
      condition: undefined,
      children,
      start: children[0].start,
    });
  }
  const filled = new Set<string>();
  for (const { name, start } of slots) {
    if (filled.has(name)) context.report('slot_duplicate', start, { name });
    filled.add(name);
  }
  return slots;
}

function analyseSlotContent(tag: TagAst, context: Context): SlotContent {
  reportDuplicates(tag, context);
  const { name, data, if: condition } = pickAttributes(tag, ['name', 'data', 'if'], context);
  const written = IDENTIFIER.exec(data?.value?.text.replace(/^\{(.*)\}$/, '$1').trim() ?? '')?.[1];
  if (data && !written) {
    context.report('directive_value', data.name.start, {
      name: 'data',
      what: 'the name of a variable',
      example: 'data="item"',
    });
  }
  const [variable, inside] = written ? declare(context, written) : [undefined, context];
  return {
    name: slotName(name, context),
    variable,
    condition: condition && analyseDirective(condition, 'if="isShown"', context),
    children: context.analyseNodes(tag.children, inside),
    start: tag.start,
  };
}

/** White space alone is no content. */
function contentOf(children: NodeAst[], context: Context): Node[] {
  return children.every(isBlank) ? [] : context.analyseNodes(children, context);
}

function slotName(attribute: AttributeAst | undefined, context: Context): string {
  if (!attribute) return 'default';
  const name = attribute.value?.text ?? '';
  // Slots travel in plain objects, where these names would find inherited members.
  if (!/^\p{L}[\p{L}\p{N}_-]*$/u.test(name) || name in Object.prototype) {
    context.report('slot_name_invalid', attribute.name.start, { name: JSON.stringify(name) });
  }
  return name;
}
