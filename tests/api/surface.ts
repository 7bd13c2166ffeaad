import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type TS from 'typescript';
import { checkout } from '../support/files.js';

const ts: typeof TS = createRequire(import.meta.url)('typescript');

export interface Export {
  entry: string;
  name: string;
  hasComment: boolean;
  declarations: TS.Node[];
}

const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const entries = Object.entries<string>(exports)
  .filter(([path]) => !/internal|package\.json/.test(path))
  .map(([path, file]) => [`viewi${path.slice(1)}`, join(checkout, file.replace(/js$/, 'd.ts'))]);

const isOwn = (file: TS.SourceFile) => resolve(file.fileName).startsWith(join(checkout, 'dist'));

/** What the package's public entries export, as the built declarations tell a user. */
export function readSurface() {
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true };
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();

  const unaliased = (symbol: TS.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const ownDeclarations = (symbol: TS.Symbol) =>
    (unaliased(symbol).declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter(
        (node) => node.parent && (ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent)),
      )
      .filter((node) => isOwn(node.getSourceFile()));

  const exported: Export[] = entries.flatMap(([entry, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map((symbol) => ({
        entry,
        name: symbol.name,
        hasComment: unaliased(symbol).getDocumentationComment(checker).length > 0,
        declarations: ownDeclarations(symbol),
      }))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  );

  // A type that an export mentions is as much a promise as the export.
  const reached = new Set(exported.flatMap(({ declarations }) => declarations));
  const direct = reached.size;
  const visit = (node: TS.Node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) for (const declaration of ownDeclarations(symbol)) reached.add(declaration);
    ts.forEachChild(node, visit);
  };
  for (const node of reached) visit(node);
  return { exported, mentioned: [...reached].slice(direct) };
}

/** What a project that checks its libraries would find wrong in the declarations that it reaches. */
export function typeErrorsOfConsumer(): string[] {
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    {
      module: ts.ModuleKind.NodeNext,
      strict: true,
      lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
      types: ['node'],
      typeRoots: [join(checkout, 'node_modules/@types')],
    },
  );
  return program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(
      ({ file, messageText }) =>
        `${file!.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

export function print(node: TS.Node): string {
  return ts
    .createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("[^"]*"\)\./g, '')
    .replace(/^ *(#private;|private .*)\n/gm, '');
}
