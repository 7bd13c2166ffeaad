import { foreignContent, type Token } from 'parse5';
import { declaredType, primitiveOf } from '../classes/declared-type.js';
import type { AttributeAst, TagAst } from '../parse/ast.js';
import { IDENTIFIER, slice, type Context } from './context.js';
import { analyseEvent } from './events.js';
import { analyseExpression, analyseTarget } from './expression.js';
import type { Attribute, Bindings } from './ir.js';
import { analyseDirective, analyseValue, directiveCode } from './values.js';

/** Sorts a tag's attributes by what they do. Control flow has been taken off already. */
export function analyseBindings(tag: TagAst, context: Context): Bindings {
  const bindings: Bindings = {
    attributes: [],
    refinements: [],
    handlers: [],
    model: undefined,
    ref: undefined,
  };
  for (const attribute of tag.attributes) {
    const { text: name, start } = attribute.name;
    const refinement = /^(class|style)\.([^\s"'<>=;{}]+)$/i.exec(name);

    if (attribute.computed) bindings.attributes.push(analyseComputed(attribute, context));
    else if (name[0] === '(') {
      const handler = analyseEvent(attribute, tag, context);
      if (handler) bindings.handlers.push(handler);
    } else if (
      name[0] === '#' &&
      IDENTIFIER.test(name.slice(1)) &&
      !attribute.value &&
      !bindings.ref
    ) {
      bindings.ref = name.slice(1);
      checkRef(bindings.ref, start, context);
    } else if (refinement) {
      const target = refinement[1].toLowerCase() as 'class' | 'style';
      const example = target === 'class' ? 'class.active="isActive"' : `style.width="width + 'px'"`;
      const expression = analyseDirective(attribute, example, context);
      bindings.refinements.push({
        target,
        name: target === 'class' ? refinement[2] : cssName(refinement[2]),
        expression,
      });
    } else if (name.toLowerCase() === 'model') {
      const code = directiveCode(attribute, 'model="form.name"', context);
      bindings.model = code && analyseTarget(code, context);
    } else if (/^[\p{L}_][\p{L}\p{N}_:.-]*$/u.test(name)) {
      const isPlain = tag.kind === 'element' && !tag.name.includes('-');
      bindings.attributes.push({
        kind: 'named',
        name: isPlain ? domName(name) : name,
        // An option or a checkbox may stand for an object.
        value: analyseValue(attribute, context, !isPlain || name === 'value'),
        start,
      });
    } else if (name[0] === '#') context.report('ref_invalid', start, { name });
    else context.report('attribute_name_invalid', start, { name });
  }
  return bindings;
}

export function reportDuplicates({ kind, attributes }: TagAst, context: Context): void {
  const seen = new Set<string>();
  for (const { name, computed } of attributes) {
    const isCaseless = kind === 'element' && !/^[(#]|^class\./.test(name.text);
    const key = isCaseless ? name.text.toLowerCase() : name.text;
    if (!computed && seen.has(key))
      context.report('attribute_duplicate', name.start, { name: name.text });
    seen.add(key);
  }
}

/** A ref is assigned to the member of its name, which must not be something else. */
function checkRef(name: string, start: number, { component, declarations, report }: Context): void {
  const member = component.members.get(name);
  if (!member || member.kind === 'setter') return;
  const primitive = primitiveOf(declaredType(member.typed, member.module, declarations.graph));
  const isSettable = declarations.classes
    .members(component.info!)
    .some((other) => other.name === name && other.kind === 'setter');
  const what =
    member.kind === 'field' ? primitive && `${primitive} field` : !isSettable && member.kind;
  if (what) report('ref_conflict', start, { name, what, component: component.name });
}

function analyseComputed(attribute: AttributeAst, context: Context): Attribute {
  const code = attribute.computed!;
  const dots = /^\s*\.\.\./.exec(code.text)?.[0];
  if (!dots)
    return {
      kind: 'computed',
      name: analyseExpression(code, context),
      value: analyseValue(attribute, context),
    };
  if (attribute.value)
    context.report('attribute_name_invalid', attribute.name.start, {
      name: `${attribute.name.text}=`,
    });
  return { kind: 'spread', expression: analyseExpression(slice(code, dots.length), context) };
}

/** Lower case, but for the names that SVG and MathML spell otherwise. */
function domName(name: string): string {
  const token = { attrs: [{ name: name.toLowerCase(), value: '' }] } as Token.TagToken;
  foreignContent.adjustTokenSVGAttrs(token);
  foreignContent.adjustTokenMathMLAttrs(token);
  return token.attrs[0].name;
}

function cssName(name: string): string {
  return name.startsWith('--') ? name : name.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase();
}
