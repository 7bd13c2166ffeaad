import type { ClassInfo } from '../classes/class-index.js';
import { exportedNames } from '../classes/exported-names.js';
import type { Module } from '../classes/module.js';
import type { Declarations } from '../declarations/declarations.js';
import { isServerOnly } from '../source/server-only.js';
import { ts, type TS } from '../typescript.js';
import { quote } from './shared/module-writer.js';

/** By export name, a class's outline, or `undefined` for any other export. */
export type OutlinedExports = Map<string, string | undefined>;

/**
 * The files that the build does not run: those of the server, of controllers and of stores. An
 * outline has a class's name, methods and routes but nothing that runs, which is enough to route it.
 */
export function outlineControllers(declarations: Declarations): Map<string, OutlinedExports> {
  const { classes, components, graph, serverClasses, stores } = declarations;
  const isController = (info: ClassInfo): boolean =>
    serverClasses.called.has(info)
      ? !serverClasses.isBootloader(info)
      : isServerOnly(info.file) && info.name.endsWith('Controller');
  const isOutlined = (info: ClassInfo): boolean => isController(info) || stores.declared.has(info);

  const outlines = new Map<string, OutlinedExports>();
  for (const [file, module] of graph.modules) {
    const all = classes.inModule(module);
    const mustRun = declaresRoutes(module) || all.some((info) => components.byClass.has(info));
    const hasOutlines = all.some((info) => info.exportName && isOutlined(info));
    if (!isServerOnly(file) && (mustRun || !hasOutlines)) continue;
    const exported: OutlinedExports = new Map();
    for (const name of exportedNames(module, graph)) {
      const info = classes.classOf(graph.lookUpExport(name, module));
      exported.set(name, info && isOutlined(info) ? outline(info, declarations) : undefined);
    }
    outlines.set(file, exported);
  }
  return outlines;
}

function declaresRoutes({ names }: Module): boolean {
  return ['defineRoutes', 'Router', 'Routes'].some((name) => names.has(name));
}

/** It has the same ancestors as the class, so the router finds inherited routes in the same way. */
function outline(info: ClassInfo, { classes, serverClasses }: Declarations): string {
  return classes.lineage(info).reduceRight((base, declarer) => {
    const methods = declarer.members
      .filter(({ kind, name }) => kind === 'method' && name[0] !== '#')
      .map(({ name }) => `${quote(name)}() {}`);
    const routes = (serverClasses.routes.get(declarer) ?? []).map(
      ({ action, decorator }) =>
        `[${quote(action)}, ${decorator.arguments.map(withoutCode).join(', ')}]`,
    );
    return `class ${base && `extends (${base}) `}{ static name = ${quote(declarer.name)}; static $routes = () => [${routes.join(', ')}]; ${methods.join(' ')} }`;
  }, '');
}

/** Of middleware, only the names are kept. All else in a `@Route` is a literal. */
function withoutCode(argument: TS.Expression): string {
  if (!ts.isObjectLiteralExpression(argument)) return argument.getText();
  const options = argument.properties.map((option) => {
    if (option.name?.getText() !== 'middleware') return option.getText();
    const value = ts.isPropertyAssignment(option) ? option.initializer : option;
    const layers: readonly TS.Node[] = ts.isArrayLiteralExpression(value)
      ? value.elements
      : [value];
    const names = layers.map((layer) => /^(?:new )?([\w$.]*)/.exec(layer.getText())![1]);
    return `middleware: [${names.map((name) => `class { static name = ${quote(name)}; }`).join(', ')}]`;
  });
  return `{ ${options.join(', ')} }`;
}
