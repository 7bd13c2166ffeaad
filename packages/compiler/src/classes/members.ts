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
    if (!ts.isMemberName(name) && !ts.isStringLiteral(name)) return [];
    return [
      {
        name: name.text,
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
    if (ts.isSetAccessor(element)) return member(element, 'setter', element.parameters[0] ?? {});
    if (!ts.isConstructorDeclaration(element)) return [];
    return element.parameters
      .filter((parameter) => ts.isParameterPropertyDeclaration(parameter, element))
      .flatMap((parameter) => member(parameter, 'field', parameter));
  });
}

function visibilityOf(node: TS.NamedDeclaration): Member['visibility'] {
  if (ts.isPrivateIdentifier(node.name!) || hasModifier(node, SyntaxKind.PrivateKeyword))
    return 'private';
  return hasModifier(node, SyntaxKind.ProtectedKeyword) ? 'protected' : 'public';
}
