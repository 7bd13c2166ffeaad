import type { AttributeAst, Span, TagAst } from '../parse/ast.js';
import { findExpressionEnd } from '../parse/expression-end.js';
import { declare, slice, type Context } from './context.js';
import { analyseExpression, placeholder } from './expression.js';
import {
  descendants,
  type Expression,
  type ForeachNode,
  type Node,
  type Value,
  type Variable,
} from './ir.js';
import { analyseDirective, analyseValue, directiveCode, isObjectBody } from './values.js';

const LOOP = /\sas\s+(?:\$?([\p{L}_][\p{L}\p{N}_]*)\s*=>\s*)?\$?([\p{L}_][\p{L}\p{N}_]*)\s*$/u;
const LOOP_EXAMPLE = 'foreach="items as item" or foreach="items as index => item"';

type AnalyseBody = (tag: TagAst, context: Context) => Node[];

export function directiveName({ name }: AttributeAst): string {
  return name.text.toLowerCase();
}

export function firstFlowDirective(tag: TagAst): AttributeAst | undefined {
  const flow = tag.attributes.filter((attribute) =>
    /^(if|else-if|else|foreach)$/.test(directiveName(attribute)),
  );
  return flow.find((attribute) => directiveName(attribute).startsWith('else')) ?? flow[0];
}

export function without(tag: TagAst, ...removed: (AttributeAst | undefined)[]): TagAst {
  return { ...tag, attributes: tag.attributes.filter((attribute) => !removed.includes(attribute)) };
}

export function analyseCondition(
  attribute: AttributeAst,
  context: Context,
): Expression | undefined {
  if (directiveName(attribute) !== 'else')
    return analyseDirective(attribute, `${directiveName(attribute)}="count > 0"`, context);
  if (attribute.value?.text) {
    context.report('directive_value', attribute.name.start, {
      name: 'else',
      what: 'no value',
      example: '<p else>, or write else-if="…"',
    });
  }
  return undefined;
}

export function analyseForeach(
  tag: TagAst,
  attribute: AttributeAst,
  context: Context,
  analyseBody: AnalyseBody,
): ForeachNode {
  const code = directiveCode(attribute, LOOP_EXAMPLE, context);
  const match = code && LOOP.exec(code.text);
  const isValid = match && match[1] !== match[2];
  if (code && !isValid) {
    context.report('directive_value', code.start, {
      name: 'foreach',
      what: 'a list and a name for its items',
      example: LOOP_EXAMPLE,
    });
  }
  const source = isValid
    ? analyseExpression(withoutBraces(slice(code, 0, match.index)), context)
    : placeholder(tag.start);
  const [key, withKey] = declare(context, match?.[1] ?? '');
  const [item, inside] = declare(withKey, match?.[2] ?? '');
  if (source.storeState) item.storeState = source.storeState;

  const keyAttribute = tag.attributes.find((candidate) => directiveName(candidate) === 'key');
  // Without its variables, the body would only give errors that follow from the first.
  const children = isValid ? analyseBody(without(tag, attribute, keyAttribute), inside) : [];
  const identity =
    isValid && keyAttribute ? analyseKey(keyAttribute, inside) : identityForModels(children, key);
  return { kind: 'foreach', source, item, key, identity, children, start: tag.start };
}

/** In `{items} as item` the braces do not make an object. */
function withoutBraces(list: Span): Span {
  const open = list.text.search(/\S/);
  const end = list.text.trimEnd().length;
  const inner = slice(list, open + 1, end - 1);
  const isWrapped = list.text[open] === '{' && findExpressionEnd(list.text, open) === end;
  return isWrapped && !isObjectBody(inner.text) ? inner : list;
}

function analyseKey(attribute: AttributeAst, context: Context): Value {
  if (attribute.value?.parts.some(({ kind }) => kind === 'braces'))
    return analyseValue(attribute, context);
  return {
    kind: 'expression',
    expression: analyseDirective(attribute, 'key="{item.id}"', context),
  };
}

/**
 * With `model="names[index]"` each keystroke replaces the item. Keyed by the item, the row would be
 * rebuilt under the visitor's hands, so such a loop is keyed by its index.
 */
function identityForModels(children: Node[], key: Variable): Value | undefined {
  for (const node of descendants(children)) {
    const [index, closing] = ('model' in node && node.model?.pieces.slice(-2)) || [];
    if (
      index?.kind === 'variable' &&
      index.variable === key &&
      closing?.kind === 'code' &&
      closing.text.trim() === ']'
    ) {
      return {
        kind: 'expression',
        expression: { pieces: [index], start: index.start, hasCalls: false },
      };
    }
  }
  return undefined;
}
