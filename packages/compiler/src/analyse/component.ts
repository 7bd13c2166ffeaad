import { convertLiteral } from '../../../core/src/component/props.js';
import { declaredType } from '../classes/declared-type.js';
import { BUILT_IN_COMPONENTS } from '../declarations/components.js';
import { suggest } from '../diagnostics/suggest.js';
import type { AttributeAst, TagAst } from '../parse/ast.js';
import { KNOWN_ELEMENTS } from '../parse/tag-names.js';
import { analyseBindings } from './bindings.js';
import { analyseBuiltIn } from './built-ins.js';
import { IDENTIFIER, type Context } from './context.js';
import { directiveName, without } from './control-flow.js';
import { analyseExpression, placeholder } from './expression.js';
import type { ComponentNode, DynamicNode, Expression, Node } from './ir.js';
import { analyseSlotContents } from './slots.js';

export function analyseComponent(tag: TagAst, context: Context): Node[] {
  const builtIn = analyseBuiltIn(tag, context);
  if (builtIn) return [builtIn];

  const { components } = context.declarations;
  const { name, start } = tag;
  const named = components.byName.get(name);
  if (!named) {
    const elements = KNOWN_ELEMENTS.has(name.toLowerCase()) ? [name.toLowerCase()] : [];
    const known = [...components.byName.keys(), ...BUILT_IN_COMPONENTS, 'slotContent', ...elements];
    const fix = suggest(
      name,
      known,
      `To make it, add ${name}.html, and ${name}.ts if it needs a class.`,
    );
    context.report('component_unknown', start, { name, fix });
  }
  // An unknown tag's attributes and content are still checked.
  const hydrate = tag.attributes.find((attribute) => directiveName(attribute) === 'hydrate');
  const parts = {
    ...analyseBindings(without(tag, hydrate), context),
    slots: analyseSlotContents(tag, context),
    hydrate: hydrate && analyseHydrate(hydrate, context),
  };
  if (!named) return [];
  const node: ComponentNode = {
    kind: 'component',
    component: components.resolve(named, context.component),
    start,
    ...parts,
  };
  checkLiterals(node, context);
  return [node];
}

function analyseHydrate({ name, value }: AttributeAst, context: Context): ComponentNode['hydrate'] {
  if (value?.text === 'visible' || value?.text === 'idle') return value.text;
  const details = { name: 'hydrate', what: '"visible" or "idle"', example: 'hydrate="visible"' };
  return void context.report('directive_value', name.start, details);
}

function checkLiterals({ attributes, component }: ComponentNode, context: Context): void {
  for (const attribute of attributes) {
    if (attribute.kind !== 'named' || attribute.value.kind !== 'literal') continue;
    const { name, start } = attribute;
    const { text } = attribute.value;
    const type = component.props.get(name) ?? 'text';
    if (convertLiteral(text, type) === undefined)
      context.report('prop_literal', start, {
        name,
        component: component.name,
        type,
        text,
        example: type === 'number' ? 'a number' : 'true or false',
      });
  }
}

/** `<$tag>` or `<{expression}>`. */
export function analyseDynamic(tag: TagAst, context: Context): DynamicNode {
  const { name, start } = tag;
  let expression = placeholder(start);
  if (name[0] === '{' && name.endsWith('}'))
    expression = analyseExpression({ text: name.slice(1, -1), start: start + 2 }, context);
  else if (IDENTIFIER.test(name))
    expression = analyseExpression({ text: name, start: start + 1 }, context);
  else context.report('tag_name_invalid', start, { name });
  return {
    kind: 'dynamic',
    tag: expression,
    mayBeName: mayNameComponent(name, expression, context),
    start,
    ...analyseBindings(tag, context),
    slots: analyseSlotContents(tag, context),
  };
}

/** False where the tag's text or its field's type shows that it never is a component's name. */
function mayNameComponent(written: string, { pieces }: Expression, context: Context): boolean {
  if (
    /^\{(?:[^?]+\?\s*'[a-z][\w-]*'\s*:\s*'[a-z][\w-]*'|`[a-z][^`]*`|'[a-z]\w*'\s*\+\s*[\w.]+)\s*\}$/.test(
      written,
    )
  )
    return false;
  const [only] = pieces;
  const member =
    pieces.length === 1 && only.kind === 'member'
      ? context.component.members.get(only.name)
      : undefined;
  if (!member) return true;
  return declaredType(member.typed, member.module, context.declarations.graph).some((type) => {
    if (type.kind === 'string') return !/^[a-z]/.test(type.literal ?? '');
    return !('text' in type && /^(ComponentClass|typeof [\w$]+)$/.test(type.text));
  });
}
