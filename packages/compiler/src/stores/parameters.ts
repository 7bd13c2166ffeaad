import { declaredType, literalsOf, primitiveOf } from '../classes/declared-type.js';
import type { ModuleGraph } from '../classes/module-graph.js';
import type { Module } from '../classes/module.js';
import { ts, type TS } from '../typescript.js';

/** What the server checks an argument of an action against. */
export interface Parameter {
  name: string;
  /** Any value of these types will do. */
  types: string[];
  /** So will these values, which are given as code. */
  literals: string[];
  isOptional: boolean;
  isNullable: boolean;
}

export function readParameter(
  declaration: TS.ParameterDeclaration,
  home: Module,
  graph: ModuleGraph,
): { parameter: Parameter; isPrimitive: boolean } {
  const { name, type, initializer, questionToken } = declaration;
  const parameter: Parameter = {
    name: ts.isIdentifier(name)
      ? name.text
      : `argument ${declaration.parent.parameters.indexOf(declaration) + 1}`,
    types: [],
    literals: [],
    isOptional: Boolean(initializer ?? questionToken),
    isNullable: false,
  };
  const seen = new Set<TS.Node>();

  const addType = (typed: { type?: TS.TypeNode }, module: Module): boolean => {
    const declared = declaredType(typed, module, graph);
    const literals = literalsOf(declared);
    if (literals?.length) return parameter.literals.push(...literals) > 0;
    const primitive = primitiveOf(declared);
    return primitive !== undefined && parameter.types.push(primitive) > 0;
  };
  const add = (node: TS.TypeNode, module: Module): boolean => {
    if (seen.has(node)) return true;
    seen.add(node);
    if (ts.isParenthesizedTypeNode(node)) return add(node.type, module);
    if (ts.isUnionTypeNode(node)) return node.types.every((member) => add(member, module));
    if (ts.isTypeReferenceNode(node)) {
      const binding = graph.lookUp(node.typeName, module);
      return binding?.kind === 'alias' && add(binding.type, binding.module);
    }
    if (node.kind === ts.SyntaxKind.UndefinedKeyword) parameter.isOptional = true;
    else if (!ts.isLiteralTypeNode(node))
      return ts.isToken(node) && addType({ type: node }, module);
    else if (node.literal.kind === ts.SyntaxKind.NullKeyword) parameter.isNullable = true;
    else parameter.literals.push(codeOf(node.literal));
    return true;
  };
  return { parameter, isPrimitive: type ? add(type, home) : addType(declaration, home) };
}

function codeOf(literal: TS.Node): string {
  return ts.isStringLiteralLike(literal) ? JSON.stringify(literal.text) : literal.getText();
}
