import type MagicString from 'magic-string';
import { ownMembers } from '../../classes/members.js';
import { hasModifier, type Module } from '../../classes/module.js';
import { ts, type TS } from '../../typescript.js';

/**
 * Makes a class's fields reactive, and returns the members to add to it. Ordinary fields stay as
 * written: they compile to assignments, which hit the accessors that the runtime defines.
 */
export function reactiveMembers(
  node: TS.ClassLikeDeclaration,
  isComponent: boolean,
  module: Module,
  code: MagicString,
): string[] {
  const skipped = [
    ts.SyntaxKind.AbstractKeyword,
    ts.SyntaxKind.AccessorKeyword,
    ...(isComponent ? [] : [ts.SyntaxKind.DeclareKeyword]),
  ];
  const fields = ownMembers(node, module).filter(
    (member) =>
      member.kind === 'field' && !skipped.some((modifier) => hasModifier(member.node, modifier)),
  );
  const isPrivate = (field: TS.Node): field is TS.PropertyDeclaration =>
    ts.isPropertyDeclaration(field) && ts.isPrivateIdentifier(field.name);

  const members = fields.flatMap(({ node: field, name }) =>
    isPrivate(field) ? [privateAccessors(field, name, code)] : [],
  );
  const names = fields.filter((field) => !isPrivate(field.node)).map(({ name }) => name);
  if (names.length > 0)
    members.push(
      `static { $$.${isComponent ? 'componentFields' : 'modelFields'}(this, ${JSON.stringify(names)}); }`,
    );
  return members;
}

/** Only the class's own text can reach a `#private` name, so its accessors are written into it. */
function privateAccessors(
  { name: identifier, initializer, type, questionToken, exclamationToken }: TS.PropertyDeclaration,
  name: string,
  code: MagicString,
): string {
  const cell = `${name}$cell`;
  code.appendLeft(identifier.end, '$cell');
  if (initializer)
    code.prependRight(initializer.getStart(), '$$.fieldCell(').appendLeft(initializer.end, ')');
  else
    code.appendLeft(
      (type ?? questionToken ?? exclamationToken ?? identifier).end,
      ' = $$.fieldCell()',
    );
  return `get ${name}() { return $$.readField(this.${cell}); } set ${name}(value) { $$.writeField(this.${cell}, value); }`;
}
