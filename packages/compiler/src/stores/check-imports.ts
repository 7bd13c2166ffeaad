import type { ImportedName, Module } from '../classes/module.js';
import { baseExpression } from '../classes/module.js';
import type { Declarations } from '../declarations/declarations.js';
import { diagnosticAt } from '../declarations/problems.js';
import { ts, type TS } from '../typescript.js';

/** Of a store's file the browser gets only the stores, so it can use no other value from there. */
export function checkStoreImports(declarations: Declarations): void {
  const { classes, components, diagnostics, graph, injection, stores } = declarations;
  if (graph.storeFiles.size === 0) return;

  for (const { name, node, file, module } of components.byClass.keys()) {
    if (graph.storeFiles.has(file))
      diagnostics.push(diagnosticAt('store_file_shared', { name }, node, module));
  }

  const isLost = ({ specifier, name }: ImportedName, module: Module): boolean => {
    const home = graph.modules.get(graph.resolve(specifier, module) ?? '');
    if (!home || name === '*' || !graph.storeFiles.has(home.source.file)) return false;
    const info = classes.classOf(graph.lookUpExport(name, home));
    return !info || info.module !== home || !stores.declared.has(info);
  };

  for (const [file, module] of graph.modules) {
    if (graph.storeFiles.has(file)) continue;
    const bases = [...module.classes.values()].map((node) => baseExpression(node)?.getText());
    for (const [local, imported] of module.imports) {
      const isValue = module.valueNames.has(local) || bases.includes(local);
      if (!isValue || !isLost(imported, module)) continue;
      const error = diagnosticAt(
        'store_file_shared',
        { name: local },
        findImport(local, module),
        module,
      );
      injection.browserErrors.set(file, [...(injection.browserErrors.get(file) ?? []), error]);
    }
  }
}

function findImport(local: string, { syntax }: Module): TS.Node {
  const find = (node: TS.Node): TS.Node | undefined =>
    (ts.isImportSpecifier(node) || ts.isImportClause(node)) && node.name?.text === local
      ? node
      : ts.forEachChild(node, find);
  return find(syntax)!;
}
