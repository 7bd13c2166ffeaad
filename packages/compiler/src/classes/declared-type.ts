import { ts, type TS } from '../typescript.js';
import type { Binding, ModuleGraph } from './module-graph.js';
import type { Module } from './module.js';

const { SyntaxKind } = ts;

/** One alternative of a type, as far as syntax tells without a type checker. */
export type TypeAlternative =
  /** `literal` is its one value: a string's text, or the code of any other. */
  | { kind: 'string' | 'number' | 'boolean' | 'bigint'; literal?: string }
  | { kind: 'reference'; binding: Binding | undefined; text: string }
  | { kind: 'other'; text: string };

export interface Typed {
  type?: TS.TypeNode;
  initializer?: TS.Expression;
}

/** The alternatives of a field's or parameter's type, without `null` and `undefined`. */
export function declaredType(
  { type, initializer }: Typed,
  module: Module,
  graph: ModuleGraph,
): TypeAlternative[] {
  if (type) return alternatives(type, module, graph, new Set());
  if (initializer && ts.isAsExpression(initializer) && !ts.isConstTypeReference(initializer.type)) {
    return alternatives(initializer.type, module, graph, new Set());
  }
  const kind = initializer && kindOfValue(initializer);
  return [kind ? { kind } : { kind: 'other', text: 'unknown' }];
}

/** The primitive that all alternatives share, if there is one. */
export function primitiveOf(
  type: TypeAlternative[],
): 'string' | 'number' | 'boolean' | 'bigint' | undefined {
  const kind = type[0]?.kind;
  if (kind === 'reference' || kind === 'other') return undefined;
  return type.every((alternative) => alternative.kind === kind) ? kind : undefined;
}

/** Code for each value of a type that has only literals, such as `'new' | 'top'`. */
export function literalsOf(type: TypeAlternative[]): string[] | undefined {
  const literals = type.flatMap((each) => {
    if (!('literal' in each) || each.literal === undefined) return [];
    return each.kind === 'string' ? JSON.stringify(each.literal) : each.literal;
  });
  return literals.length === type.length ? literals : undefined;
}

function alternatives(
  type: TS.TypeNode,
  module: Module,
  graph: ModuleGraph,
  seen: Set<TS.Node>,
): TypeAlternative[] {
  if (ts.isParenthesizedTypeNode(type)) return alternatives(type.type, module, graph, seen);
  if (ts.isUnionTypeNode(type))
    return type.types.flatMap((member) => alternatives(member, module, graph, seen));
  if (ts.isLiteralTypeNode(type)) {
    if (ts.isStringLiteralLike(type.literal))
      return [{ kind: 'string', literal: type.literal.text }];
    const kind = kindOfValue(type.literal);
    return kind ? [{ kind, literal: type.literal.getText() }] : [];
  }
  if (ts.isTypeReferenceNode(type)) {
    const binding = graph.lookUp(type.typeName, module);
    if (binding?.kind !== 'alias')
      return [{ kind: 'reference', binding, text: type.typeName.getText() }];
    if (seen.has(binding.type)) return [];
    return alternatives(binding.type, binding.module, graph, seen.add(binding.type));
  }
  switch (type.kind) {
    case SyntaxKind.UndefinedKeyword:
      return [];
    case SyntaxKind.StringKeyword:
    case SyntaxKind.TemplateLiteralType:
      return [{ kind: 'string' }];
    case SyntaxKind.NumberKeyword:
      return [{ kind: 'number' }];
    case SyntaxKind.BooleanKeyword:
      return [{ kind: 'boolean' }];
    case SyntaxKind.BigIntKeyword:
      return [{ kind: 'bigint' }];
    default:
      return [{ kind: 'other', text: type.getText() }];
  }
}

function kindOfValue(value: TS.Node): 'string' | 'number' | 'boolean' | 'bigint' | undefined {
  if (ts.isPrefixUnaryExpression(value) && value.operator === SyntaxKind.MinusToken)
    return kindOfValue(value.operand);
  if (ts.isStringLiteralLike(value) || ts.isTemplateExpression(value)) return 'string';
  if (ts.isNumericLiteral(value) || value.getText() === 'Infinity') return 'number';
  if (ts.isBigIntLiteral(value)) return 'bigint';
  if (ts.isBinaryExpression(value) && /^[-+*/]$/.test(value.operatorToken.getText())) {
    return kindOfValue(value.left) === 'number' && kindOfValue(value.right) === 'number'
      ? 'number'
      : undefined;
  }
  return value.kind === SyntaxKind.TrueKeyword || value.kind === SyntaxKind.FalseKeyword
    ? 'boolean'
    : undefined;
}
