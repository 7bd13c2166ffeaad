import { isAsConst, isCast } from '../analyse/code-syntax.js';
import { ts, type TS } from '../typescript.js';
import { enumValues, listedBy, type Listed } from './listed-values.js';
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
  if (initializer && isCast(initializer))
    return alternatives(initializer.type, module, graph, new Set());
  if (initializer && ts.isPropertyAccessExpression(initializer)) {
    const owner = graph.lookUpValue(initializer.expression, module)?.node;
    if (owner && ts.isEnumDeclaration(owner)) return ofEnum(owner);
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

/** `given` has the arguments of the generic alias that `type` is written in. */
function alternatives(
  type: TS.TypeNode,
  module: Module,
  graph: ModuleGraph,
  seen: ReadonlySet<TS.Node>,
  given?: ReadonlyMap<string, TypeAlternative[]>,
): TypeAlternative[] {
  const read = (inner: TS.TypeNode): TypeAlternative[] =>
    alternatives(inner, module, graph, seen, given);
  if (ts.isParenthesizedTypeNode(type)) return read(type.type);
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(read);
  if (ts.isLiteralTypeNode(type))
    return type.literal.kind === SyntaxKind.NullKeyword ? [] : [ofValue(type.literal)];
  // A brand, as in `number & { brand: 'id' }`, exists for the type checker alone.
  const branded = ts.isIntersectionTypeNode(type) && type.types.map(read).filter(primitiveOf);
  if (branded && branded.length === 1) return branded[0];
  const listed = listedBy(type, module, graph);
  if (listed?.length) return listed.map(ofValue);
  if (ts.isTypeReferenceNode(type)) {
    const { typeName, typeArguments = [] } = type;
    const text = typeName.getText();
    if (given?.has(text)) return given.get(text)!;
    const binding = graph.lookUp(typeName, module);
    if (!binding && /^(Readonly|NonNullable)$/.test(text) && typeArguments.length === 1)
      return read(typeArguments[0]);
    if (binding?.kind === 'value' && ts.isEnumDeclaration(binding.node))
      return ofEnum(binding.node);
    if (ts.isQualifiedName(typeName)) {
      const owner = graph.lookUpValue(typeName.left, module)?.node;
      const value =
        owner && ts.isEnumDeclaration(owner)
          ? enumValues(owner).get(typeName.right.text)
          : undefined;
      if (value !== undefined) return [ofMember(value)];
    }
    if (binding?.kind !== 'alias') return [{ kind: 'reference', binding, text }];
    if (seen.has(binding.type)) return [];
    const { typeParameters = [] } = binding.type.parent as TS.TypeAliasDeclaration;
    const passed = typeParameters
      .slice(0, typeArguments.length)
      .map(({ name }, index) => [name.text, read(typeArguments[index])] as const);
    const inside = new Set([...seen, binding.type]);
    return alternatives(binding.type, binding.module, graph, inside, new Map(passed));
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

function ofEnum(node: TS.EnumDeclaration): TypeAlternative[] {
  return [...enumValues(node).values()].map(ofMember);
}

/** One that is computed with a shift or the like, as flags are, is some number. */
function ofMember(value: Listed): TypeAlternative {
  const isFlag = typeof value !== 'number' && /[|&~]|<<|>>/.test(value.getText());
  return isFlag && !kindOfValue(value) ? { kind: 'number' } : ofValue(value);
}

function ofValue(value: Listed | string): TypeAlternative {
  if (typeof value === 'string') return { kind: 'string', literal: value };
  if (typeof value === 'number')
    return Number.isNaN(value) ? { kind: 'number' } : { kind: 'number', literal: String(value) };
  if (ts.isStringLiteralLike(value)) return { kind: 'string', literal: value.text };
  const [kind, text] = [kindOfValue(value), value.getText()];
  if (!kind) return { kind: 'other', text };
  return /^-?[\w.]+$/.test(text) ? { kind, literal: text } : { kind };
}

function kindOfValue(value: TS.Node): 'string' | 'number' | 'boolean' | 'bigint' | undefined {
  const isWrapped =
    ts.isParenthesizedExpression(value) || ts.isSatisfiesExpression(value) || isAsConst(value);
  if (isWrapped) return kindOfValue(value.expression);
  if (ts.isPrefixUnaryExpression(value) && value.operator === SyntaxKind.MinusToken)
    return kindOfValue(value.operand);
  if (ts.isStringLiteralLike(value) || ts.isTemplateExpression(value)) return 'string';
  if (ts.isNumericLiteral(value) || value.getText() === 'Infinity') return 'number';
  if (ts.isBigIntLiteral(value)) return 'bigint';
  if (ts.isBinaryExpression(value) && /^([-+*/%]|\*\*)$/.test(value.operatorToken.getText())) {
    return kindOfValue(value.left) === 'number' && kindOfValue(value.right) === 'number'
      ? 'number'
      : undefined;
  }
  return value.kind === SyntaxKind.TrueKeyword || value.kind === SyntaxKind.FalseKeyword
    ? 'boolean'
    : undefined;
}
