import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Decoded } from '../source/decode.js';
import type { Source } from '../source/source.js';
import { ts, type TS } from '../typescript.js';
import { collectNames } from './used-names.js';

/** A name in another module. `*` is its namespace. */
export interface ImportedName {
  specifier: string;
  name: string;
}

export type ValueDeclaration = TS.EnumDeclaration | TS.FunctionDeclaration | TS.VariableDeclaration;

/** What one TypeScript file declares, imports and exports. It depends on that file alone. */
export interface Module {
  source: Source;
  syntax: TS.SourceFile;
  problems: Diagnostic[];
  imports: Map<string, ImportedName>;
  /** To a local name, or to another module's. */
  exports: Map<string, string | ImportedName>;
  /** The modules of `export * from`. */
  reexports: string[];
  /** The modules whose code it runs, as far as the syntax tells. */
  dependencies: Set<string>;
  classes: Map<string, TS.ClassDeclaration>;
  typeAliases: Map<string, TS.TypeNode>;
  values: Map<string, ValueDeclaration>;
  /** The identifiers that it uses as values, other than as the base of a top-level class. */
  valueNames: Set<string>;
  /** Every identifier in it. */
  names: Set<string>;
}

const modules = new WeakMap<Decoded, Module>();

export function readModule(decoded: Decoded): Module {
  let module = modules.get(decoded);
  if (!module) modules.set(decoded, (module = parseModule(decoded)));
  return module;
}

export function syntaxErrors(syntax: TS.SourceFile): TS.DiagnosticWithLocation[] {
  return (syntax as unknown as { parseDiagnostics: TS.DiagnosticWithLocation[] }).parseDiagnostics;
}

export function hasModifier(node: TS.Node, kind: TS.SyntaxKind): boolean {
  return (
    ts.canHaveModifiers(node) &&
    (ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false)
  );
}

/** How code that is added to a file reaches a global, which one of the file's own names may hide. */
export function globalName(name: string, { names }: Module): string {
  return names.has(name) ? `globalThis.${name}` : name;
}

function parseModule({ source, problem }: Decoded): Module {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const syntax = ts.createSourceFile(source.file, problem ? '' : source.text, options, true);
  const problems = syntaxErrors(syntax)
    .slice(0, 1)
    .map(({ messageText, start }) =>
      createDiagnostic(
        'class_syntax',
        { reason: ts.flattenDiagnosticMessageText(messageText, ' ') },
        source,
        start,
      ),
    );
  const { names, valueNames, importedLater } = collectNames(syntax);
  const module: Module = {
    source,
    syntax,
    problems: problem ? [problem] : problems,
    imports: new Map(),
    exports: new Map(),
    reexports: [],
    dependencies: importedLater,
    classes: new Map(),
    typeAliases: new Map(),
    values: new Map(),
    valueNames,
    names,
  };
  for (const statement of syntax.statements) readStatement(statement, module);
  for (const [local, { specifier }] of module.imports) {
    if (module.valueNames.has(local) || isExtended(local, module))
      module.dependencies.add(specifier);
  }
  return module;
}

function readStatement(statement: TS.Statement, module: Module): void {
  const isExported = hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  if (ts.isImportDeclaration(statement)) readImport(statement, module);
  else if (ts.isExportDeclaration(statement)) readExport(statement, module);
  else if (ts.isExportAssignment(statement) && ts.isIdentifier(statement.expression)) {
    module.exports.set('default', statement.expression.text);
  } else if (ts.isClassDeclaration(statement)) {
    const name = statement.name?.text ?? 'default';
    module.classes.set(name, statement);
    if (isExported)
      module.exports.set(
        hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? 'default' : name,
        name,
      );
  } else if (ts.isTypeAliasDeclaration(statement)) {
    module.typeAliases.set(statement.name.text, statement.type);
    if (isExported) module.exports.set(statement.name.text, statement.name.text);
  }
  for (const value of valuesIn(statement)) {
    if (!value.name || !ts.isIdentifier(value.name)) continue;
    const name = value.name.text;
    module.values.set(name, value);
    const isDefault = hasModifier(statement, ts.SyntaxKind.DefaultKeyword);
    if (isExported) module.exports.set(isDefault ? 'default' : name, name);
  }
}

function valuesIn(statement: TS.Statement): readonly ValueDeclaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  return ts.isEnumDeclaration(statement) || ts.isFunctionDeclaration(statement) ? [statement] : [];
}

function readImport({ importClause, moduleSpecifier }: TS.ImportDeclaration, module: Module): void {
  if (!ts.isStringLiteral(moduleSpecifier)) return;
  const specifier = moduleSpecifier.text;
  if (!importClause) return void module.dependencies.add(specifier);
  const { name, namedBindings } = importClause;
  if (name) module.imports.set(name.text, { specifier, name: 'default' });
  if (!namedBindings) return;
  if (ts.isNamespaceImport(namedBindings))
    module.imports.set(namedBindings.name.text, { specifier, name: '*' });
  else {
    for (const { name, propertyName } of namedBindings.elements) {
      module.imports.set(name.text, { specifier, name: (propertyName ?? name).text });
    }
  }
}

function readExport(
  { exportClause, moduleSpecifier, isTypeOnly }: TS.ExportDeclaration,
  module: Module,
): void {
  const specifier =
    moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : undefined;
  const listed = exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [];
  const hasOnlyTypes = isTypeOnly || (listed.length > 0 && listed.every((each) => each.isTypeOnly));
  if (specifier && !hasOnlyTypes) module.dependencies.add(specifier);
  if (specifier && !exportClause) module.reexports.push(specifier);
  if (specifier && exportClause && ts.isNamespaceExport(exportClause))
    module.exports.set(exportClause.name.text, { specifier, name: '*' });
  for (const { name, propertyName } of listed) {
    const original = (propertyName ?? name).text;
    module.exports.set(name.text, specifier ? { specifier, name: original } : original);
  }
}

export function baseExpression(node: TS.ClassLikeDeclaration): TS.Expression | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
    ?.expression;
}

function isExtended(local: string, module: Module): boolean {
  return [...module.classes.values()].some((node) => baseExpression(node)?.getText() === local);
}
