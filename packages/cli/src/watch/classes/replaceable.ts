import { readDecorator } from '../../../../compiler/src/classes/decorators.js';
import type { ModuleGraph } from '../../../../compiler/src/classes/module-graph.js';
import {
  baseExpression,
  hasModifier,
  type Module,
} from '../../../../compiler/src/classes/module.js';
import { ts, type TS } from '../../../../compiler/src/typescript.js';

const { SyntaxKind } = ts;

/** The code that these turn into runs only when the class is used. */
const INERT_DECORATORS =
  /^(Singleton|Scoped|StartUp|GlobalEntry|Inject|Provides|OverrideComponent|Guards|Route)$/;

/**
 * Whether a file exports only classes, and running it does nothing but define them. Nobody can then
 * tell that an older version has run first.
 */
export function isReplaceable(module: Module, graph: ModuleGraph): boolean {
  // The browser gets other code in place of a store's.
  if (graph.storeFiles.has(module.source.file)) return false;
  const hasInertDecorators = (node: TS.Node): boolean =>
    ts.isDecorator(node)
      ? INERT_DECORATORS.test(readDecorator(node, module, graph)?.name ?? '')
      : !ts.forEachChild(node, (child) => !hasInertDecorators(child));

  return module.syntax.statements.every((statement) => {
    if (ts.isImportDeclaration(statement)) return isPlainImport(statement);
    if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) return true;
    const text = statement.getText();
    // These are the bundler's to resolve.
    if (/\b(import|require)\b|process\.env|VIEWI_DEV/.test(text)) return false;
    if (ts.isClassDeclaration(statement))
      return isInertClass(statement) && (!text.includes('@') || hasInertDecorators(statement));
    if (hasModifier(statement, SyntaxKind.ExportKeyword)) return false;
    return ts.isVariableStatement(statement)
      ? statement.declarationList.declarations.every(
          ({ name, initializer }) => ts.isIdentifier(name) && isInert(initializer),
        )
      : ts.isFunctionDeclaration(statement);
  });
}

function isPlainImport({ attributes, importClause }: TS.ImportDeclaration): boolean {
  return !attributes && !/["']/.test(importClause?.getText() ?? '');
}

function isInertClass(node: TS.ClassDeclaration): boolean {
  const base = baseExpression(node);
  if (!node.name || (base && !ts.isIdentifier(base))) return false;
  if (hasModifier(node, SyntaxKind.DeclareKeyword)) return false;
  return node.members.every((member) => {
    if (ts.isClassStaticBlockDeclaration(member)) return false;
    if (member.name && ts.isComputedPropertyName(member.name)) return false;
    const isStatic = hasModifier(member, SyntaxKind.StaticKeyword);
    return !(isStatic && ts.isPropertyDeclaration(member)) || isInert(member.initializer);
  });
}

/** Working it out can neither throw nor have an effect. */
function isInert(node: TS.Node | undefined): boolean {
  if (!node || ts.isLiteralExpression(node) || ts.isArrowFunction(node)) return true;
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return isInert(node.expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isInert);
  if (ts.isPropertyAssignment(node))
    return !ts.isComputedPropertyName(node.name) && isInert(node.initializer);
  return /^(true|false|null|undefined|-[\d.]+)$/.test(node.getText());
}
