import type { AttributeAst, Part, Span } from '../parse/ast.js';
import { findExpressionEnd } from '../parse/expression-end.js';
import type { Context } from './context.js';
import { analyseExpression, placeholder } from './expression.js';
import type { Expression, TextPart, Value } from './ir.js';
import { findName, reportUnknown } from './names.js';

export function joinLiterals(parts: TextPart[]): TextPart[] {
  const joined: TextPart[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string')
      joined[joined.length - 1] = last + part;
    else if (part !== '') joined.push(part);
  }
  return joined;
}

/** Only a value that `keepsType` can be an object, so elsewhere `{{ x }}` is a mistake. */
export function analysePart(part: Part, context: Context, keepsType: boolean = false): TextPart {
  if (part.kind === 'literal') return part.text;
  if (part.kind === 'shorthand') return analyseShorthand(part, context);
  if (part.directive === undefined) {
    if (keepsType || !isInBraces(part.text)) return analyseExpression(part, context);
    context.report('expression_double_braces', part.start - 1, {
      code: part.text.slice(1, -1).trim(),
    });
    return placeholder(part.start);
  }
  const open = part.start - part.directive.length - 2;
  context.report('expression_misplaced', open, { what: `{@${part.directive}}` });
  return placeholder(part.start);
}

function analyseShorthand(
  { text: name, start, following }: Part & { kind: 'shorthand' },
  context: Context,
): TextPart {
  const piece = findName(name, start, context);
  if (!piece) {
    if (/^\p{Ll}/u.test(name))
      reportUnknown(name, start, context, 'For the character itself, write \\$.');
    return `$${name}`;
  }
  const next = /^(?:(?:\.|->)[\p{L}_][\p{L}\p{N}_]*|\[[^\]\n]*\]?|\([^)\n]*\)?)+/u.exec(
    following,
  )?.[0];
  if (next)
    context.report('shorthand_member', start - 1, {
      name,
      next,
      suggestion: name + next.replaceAll('->', '.'),
    });
  return {
    pieces: [piece],
    start,
    hasCalls: context.component.members.get(name)?.kind === 'getter',
  };
}

export function analyseValue(
  { value }: AttributeAst,
  context: Context,
  takesObjects: boolean = true,
): Value {
  if (!value) return { kind: 'bare' };
  const keepsType = takesObjects && value.parts.length === 1;
  const parts = joinLiterals(value.parts.map((part) => analysePart(part, context, keepsType)));
  const [first = ''] = parts;
  if (parts.length > 1) return { kind: 'parts', parts };
  return typeof first === 'string'
    ? { kind: 'literal', text: first }
    : { kind: 'expression', expression: first };
}

/** A directive's code, which may stand in braces. */
export function directiveCode(
  { name, value }: AttributeAst,
  example: string,
  context: Context,
): Span | undefined {
  const parts = value?.parts.filter((part) => part.kind !== 'literal' || part.text.trim()) ?? [];
  const [only] = parts;
  if (parts.length === 1 && only.kind === 'braces' && only.directive === undefined) return only;
  const isForeach = name.text.toLowerCase() === 'foreach';
  if (only?.kind === 'braces' && !isForeach && !isObjectBody(only.text)) {
    // Read as code, the braces of if="{a} && b" would make an object, which is always true.
    return void context.report('directive_value', only.start - 1, {
      name: name.text,
      what: 'one expression, with braces around all of it or none',
      example,
    });
  }
  if (parts.length === 0)
    context.report('directive_value', name.start, { name: name.text, what: 'a value', example });
  return parts.length > 0 ? value : undefined;
}

export function analyseDirective(
  attribute: AttributeAst,
  example: string,
  context: Context,
): Expression {
  const code = directiveCode(attribute, example, context);
  return code ? analyseExpression(code, context) : placeholder(attribute.name.start);
}

/** Whether what stands between two braces can only be the inside of an object literal. */
export function isObjectBody(text: string): boolean {
  return /^\s*(\.\.\.|(?:[\p{L}\p{N}_$]+|'[^']*'|"[^"]*"|\[[^\]]*\])\s*[:,])/u.test(text);
}

function isInBraces(text: string): boolean {
  return text[0] === '{' && findExpressionEnd(text, 0) === text.length;
}
