import { ts, type TS } from '../typescript.js';
import type { ModuleGraph } from './module-graph.js';
import { hasModifier, type Module } from './module.js';

/** The names that a module exports, with those that it passes on from the application's files. */
export function exportedNames(module: Module, graph: ModuleGraph): Set<string> {
  const names = new Set<string>();
  const sources = new Set([module]);
  for (const source of sources) {
    for (const name of [...source.exports.keys(), ...source.syntax.statements.flatMap(valuesOf)]) {
      if (name !== 'default' || source === module) names.add(name);
    }
    for (const specifier of source.reexports) {
      const next = graph.modules.get(graph.resolve(specifier, source) ?? '');
      if (next) sources.add(next);
    }
  }
  return names;
}

/** `Module.exports` leaves out those that are destructured. */
function valuesOf(statement: TS.Statement): string[] {
  return ts.isVariableStatement(statement) && hasModifier(statement, ts.SyntaxKind.ExportKeyword)
    ? statement.declarationList.declarations.flatMap(boundNames)
    : [];
}

function boundNames(declaration: TS.VariableDeclaration | TS.ArrayBindingElement): string[] {
  if (ts.isOmittedExpression(declaration)) return [];
  const { name } = declaration;
  return ts.isIdentifier(name) ? [name.text] : [...name.elements].flatMap(boundNames);
}
