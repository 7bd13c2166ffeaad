import type MagicString from 'magic-string';
import { ownMembers } from '../../classes/members.js';
import { hasModifier, type Module } from '../../classes/module.js';
import { ts, type TS } from '../../typescript.js';
import { quote, type ModuleWriter } from '../shared/module-writer.js';

const { AbstractKeyword, AccessorKeyword, StaticKeyword } = ts.SyntaxKind;

/**
 * Makes a class's fields reactive, and returns the members to add to it. Ordinary fields stay as
 * written: they compile to assignments, which hit the accessors that the runtime defines.
 */
export function reactiveMembers(
  node: TS.ClassLikeDeclaration,
  isComponent: boolean,
  module: Module,
  code: MagicString,
  writer: ModuleWriter,
): string[] {
  const isConcrete = (field: TS.Node): boolean =>
    !hasModifier(field, AbstractKeyword) && !hasModifier(field, StaticKeyword);
  const members: string[] = [];
  const keys = { componentFields: [], modelFields: [], accessorFields: [] } as Record<
    string,
    string[]
  >;
  const add = (field: TS.Node, key: string, helper: string): number =>
    keys[hasModifier(field, AccessorKeyword) ? 'accessorFields' : helper].push(key);

  for (const { kind, name, node: field } of ownMembers(node, module)) {
    if (kind !== 'field' || !isConcrete(field)) continue;
    if (!ts.isPropertyDeclaration(field) || !ts.isPrivateIdentifier(field.name))
      add(field, quote(name), isComponent ? 'componentFields' : 'modelFields');
    else if (!hasModifier(field, AccessorKeyword) || !ts.getDecorators(field))
      members.push(privateAccessors(field, name, code, writer));
  }
  for (const field of node.members.filter(ts.isPropertyDeclaration).filter(isConcrete)) {
    // Only a name can be evaluated a second time. It may be a symbol's, which `modelFields` takes.
    const key = ts.isComputedPropertyName(field.name) ? field.name.expression.getText() : '';
    if (/^(?!this\b)[\p{L}_$][\p{L}\d_$.]*$/u.test(key)) add(field, key, 'modelFields');
  }
  for (const [helper, list] of Object.entries(keys)) {
    if (list.length > 0)
      members.push(`static { ${writer.runtime}.${helper}(this, [${list.join(',')}]); }`);
  }
  return members;
}

/** Only the class's own text can reach a `#private` name, so its accessors are written into it. */
function privateAccessors(
  { name: identifier, initializer, type, questionToken, exclamationToken }: TS.PropertyDeclaration,
  name: string,
  code: MagicString,
  writer: ModuleWriter,
): string {
  const { runtime } = writer;
  const suffix = writer.free('$cell');
  const cell = name + suffix;
  code.appendLeft(identifier.end, suffix);
  if (initializer)
    code
      .prependRight(initializer.getStart(), `${runtime}.fieldCell(`)
      .appendLeft(initializer.end, ')');
  else
    code.appendLeft(
      (type ?? questionToken ?? exclamationToken ?? identifier).end,
      ` = ${runtime}.fieldCell()`,
    );
  return `get ${name}() { return ${runtime}.readField(this.${cell}); } set ${name}(value) { ${runtime}.writeField(this.${cell}, value); }`;
}
