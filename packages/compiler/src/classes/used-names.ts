import { ts, type TS } from '../typescript.js';

interface UsedNames {
  names: Set<string>;
  valueNames: Set<string>;
  /** The specifiers of its `import()` calls. */
  importedLater: Set<string>;
}

/** Tells a file's values from its types, and so which of its imports are left once it is compiled. */
export function collectNames(syntax: TS.SourceFile): UsedNames {
  const used: UsedNames = { names: new Set(), valueNames: new Set(), importedLater: new Set() };
  const types: string[] = [];
  const visit = (node: TS.Node, isValue: boolean): void => {
    if (ts.isIdentifier(node)) {
      used.names.add(node.text);
      if (isValue && isReference(node)) used.valueNames.add(node.text);
      if (isTypeImport(node)) types.push(node.text);
    } else if (ts.isExportSpecifier(node)) {
      const isOwnValue =
        !node.parent.parent.moduleSpecifier && !ts.isTypeOnlyExportDeclaration(node);
      if (isOwnValue) used.valueNames.add((node.propertyName ?? node.name).text);
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      const [specifier] = node.arguments;
      if (specifier && ts.isStringLiteralLike(specifier)) used.importedLater.add(specifier.text);
    }
    const holdsValues = isValue && mayHoldValues(node);
    ts.forEachChild(node, (child) => visit(child, holdsValues));
  };
  visit(syntax, true);
  // A value of such a name can only be a variable that hides the import.
  for (const name of types) used.valueNames.delete(name);
  return used;
}

/** Whether an identifier reads a value, and is not a key, a label or a declaration's name. */
export function isReference(node: TS.Identifier): boolean {
  const parent = node.parent as TS.Node &
    Partial<Record<'name' | 'propertyName' | 'label', TS.Node>>;
  return (
    ts.isShorthandPropertyAssignment(parent) ||
    (parent.name !== node && parent.propertyName !== node && parent.label !== node)
  );
}

function isTypeImport(node: TS.Identifier): boolean {
  return ts.isTypeOnlyImportDeclaration(node.parent) && node.parent.name === node;
}

function mayHoldValues(node: TS.Node): boolean {
  if (ts.isHeritageClause(node)) {
    const { token, parent, types } = node;
    if (token !== ts.SyntaxKind.ExtendsKeyword || !ts.isClassLike(parent)) return false;
    // A plain base is known as such, where `extends Mixin(Base)` is code like any other.
    return (
      !ts.isSourceFile(parent.parent) ||
      types.some(({ expression }) => !ts.isIdentifier(expression))
    );
  }
  return (
    !ts.isImportDeclaration(node) &&
    (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node))
  );
}
