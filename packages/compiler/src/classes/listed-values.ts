import { isAsConst, isCast, unwrap } from '../analyse/code-syntax.js';
import { ts, type TS } from '../typescript.js';
import type { ModuleGraph } from './module-graph.js';
import type { Module } from './module.js';

/** A value that is written out, or the number of an enum's member that has none. */
export type Listed = TS.Node | number;

/** The values of an enum, by name. Past a computed one, the numbers are not known. */
export function enumValues({ members }: TS.EnumDeclaration): Map<string, Listed> {
  let next = 0;
  return new Map(
    members.map(({ name, initializer }) => {
      if (initializer) next = Number(initializer.getText());
      const number = next++;
      return [ts.isStringLiteral(name) ? name.text : name.getText(), initializer ?? number];
    }),
  );
}

/** What `keyof typeof A`, `(typeof A)[number]` or `(typeof A)[keyof typeof A]` stands for. */
export function listedBy(
  type: TS.TypeNode,
  module: Module,
  graph: ModuleGraph,
): (Listed | string)[] | undefined {
  const queried = (query: TS.TypeNode): TS.Node | undefined => {
    if (ts.isParenthesizedTypeNode(query)) return queried(query.type);
    const node = ts.isTypeQueryNode(query) && graph.lookUpValue(query.exprName, module)?.node;
    if (!node || !ts.isVariableDeclaration(node)) return node || undefined;
    // An annotation is the variable's type, whatever it holds at first.
    return node.type || !node.initializer || isCast(node.initializer)
      ? undefined
      : node.initializer;
  };
  if (isKeyOf(type)) {
    const entries = entriesOf(queried(type.type));
    return entries && [...entries.keys()].map((key) => (/^\d+$/.test(key) ? Number(key) : key));
  }
  if (!ts.isIndexedAccessTypeNode(type)) return undefined;
  const source = queried(type.objectType);
  if (!source || !(ts.isEnumDeclaration(source) || isConstant(source))) return undefined;
  const list = unwrap(source);
  if (type.indexType.kind === ts.SyntaxKind.NumberKeyword)
    return ts.isArrayLiteralExpression(list) ? [...list.elements] : undefined;
  const takesAll = isKeyOf(type.indexType) && queried(type.indexType.type) === source;
  const entries = takesAll ? entriesOf(source) : undefined;
  return entries && [...entries.values()];
}

export function isKeyOf(type: TS.Node): type is TS.TypeOperatorNode {
  return ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.KeyOfKeyword;
}

function isConstant(value: TS.Node): boolean {
  if (ts.isSatisfiesExpression(value)) return isConstant(value.expression);
  return isAsConst(value);
}

function entriesOf(source: TS.Node | undefined): Map<string, Listed> | undefined {
  if (source && ts.isEnumDeclaration(source)) return enumValues(source);
  const object = source && unwrap(source);
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
  const entries = new Map<string, Listed>();
  for (const property of object.properties) {
    const { name } = property;
    if (!name || ts.isComputedPropertyName(name)) return undefined;
    entries.set(name.text, ts.isPropertyAssignment(property) ? property.initializer : property);
  }
  return entries;
}
