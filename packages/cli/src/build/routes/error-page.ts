import { posix } from 'node:path';
import { ts, type TS } from '../../../../compiler/src/typescript.js';
import { readSource } from '../diagnose.js';

/**
 * The name of the component in `createApp({ errorPage })`. It is read from the source, since
 * `app.ts` may need secrets to run. An error page that is chosen at run time is not hydrated.
 */
export function findErrorPage(appFile: string): string | undefined {
  const source = ts.createSourceFile(appFile, readSource(appFile).text, ts.ScriptTarget.Latest);

  const findLocalName = (node: TS.Node): string | undefined => {
    if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
      const value = ts.isPropertyAssignment(node) ? node.initializer : node.name;
      const isErrorPage = 'text' in node.name && node.name.text === 'errorPage';
      if (isErrorPage && ts.isIdentifier(value)) return value.text;
    }
    return ts.forEachChild(node, findLocalName);
  };
  const local = findLocalName(source);

  for (const { importClause, moduleSpecifier } of source.statements.filter(
    ts.isImportDeclaration,
  )) {
    if (local && importClause?.name?.text === local) {
      return posix.parse((moduleSpecifier as TS.StringLiteral).text).name;
    }
    const bindings = importClause?.namedBindings;
    const elements = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    const imported = elements.find(({ name }) => name.text === local);
    if (imported) return (imported.propertyName ?? imported.name).text;
  }
}
