import { ts, type TS } from '../typescript.js';
import type { Typed } from './declared-type.js';
import { hasModifier, type Module } from './module.js';

const { SyntaxKind } = ts;

export interface Member {
  name: string;
  kind: 'field' | 'method' | 'getter' | 'setter';
  visibility: 'public' | 'protected' | 'private';
  node: TS.Node;
  /** Where its type is written. */
  typed: Typed;
  module: Module;
}

/** The instance members that a class itself declares, parameter properties included. */
export function ownMembers(node: TS.ClassLikeDeclaration, module: Module): Member[] {
  const member = (
    declaration: TS.NamedDeclaration,
    kind: Member['kind'],
    typed: Typed,
  ): Member[] => {
    const { name } = declaration;
    if (!name || hasModifier(declaration, SyntaxKind.StaticKeyword)) return [];
    const key = ts.isComputedPropertyName(name) ? name.expression : name;
    const isLiteral = ts.isStringLiteralLike(key) || ts.isNumericLiteral(key);
    const text = isLiteral ? key.text : ts.isMemberName(name) ? name.text : undefined;
    if (text === undefined) return [];
    return [
      {
        name: text,
        kind,
        visibility: visibilityOf(declaration),
        node: declaration,
        typed,
        module,
      },
    ];
  };
  // Where one member is kept of each name it is the first, and reading goes through the getter.
  const settersLast = node.members.toSorted(
    (a, b) => Number(ts.isSetAccessor(a)) - Number(ts.isSetAccessor(b)),
  );
  return settersLast.flatMap((element) => {
    if (ts.isPropertyDeclaration(element)) return member(element, 'field', element);
    if (ts.isMethodDeclaration(element)) return member(element, 'method', {});
    if (ts.isGetAccessor(element)) return member(element, 'getter', element);
    if (ts.isSetAccessor(element)) return member(element, 'setter', typeOfSetter(element));
    if (!ts.isConstructorDeclaration(element)) return [];
    return element.parameters
      .filter((parameter) => ts.isParameterPropertyDeclaration(parameter, element))
      .flatMap((parameter) => member(parameter, 'field', parameter));
  });
}

/** A setter without a type has its getter's. */
function typeOfSetter({ name, parameters, parent }: TS.SetAccessorDeclaration): Typed {
  if (parameters.at(0)?.type || !ts.isClassLike(parent)) return parameters[0] ?? {};
  const getters = parent.members.filter(ts.isGetAccessor);
  return getters.find((getter) => getter.name.getText() === name.getText()) ?? {};
}

function visibilityOf(node: TS.NamedDeclaration): Member['visibility'] {
  if (ts.isPrivateIdentifier(node.name!) || hasModifier(node, SyntaxKind.PrivateKeyword))
    return 'private';
  return hasModifier(node, SyntaxKind.ProtectedKeyword) ? 'protected' : 'public';
}

/** A method, or the function that a field is written as. */
export function functionOf({ node }: Member): TS.FunctionLikeDeclaration | undefined {
  if (ts.isMethodDeclaration(node)) return node;
  const value = ts.isPropertyDeclaration(node) ? node.initializer : undefined;
  return value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? value : undefined;
}
