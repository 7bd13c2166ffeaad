import type { ClassInfo } from '../classes/class-index.js';
import type { Module } from '../classes/module.js';
import type { Declarations } from '../declarations/declarations.js';
import { isServerOnly } from '../source/server-only.js';
import { ts, type TS } from '../typescript.js';
import { quote } from './shared/module-writer.js';

/**
 * For each file of controllers or stores, by export name, the code of classes that have their names, methods
 * and routes but nothing that runs. The build declares the routes with these.
 */
export function outlineControllers(declarations: Declarations): Map<string, Map<string, string>> {
  const { classes, components, graph, serverClasses, stores } = declarations;
  const isController = (info: ClassInfo): boolean =>
    serverClasses.called.has(info)
      ? !serverClasses.isBootloader(info)
      : isServerOnly(info.file) && info.name.endsWith('Controller');

  const outlines = new Map<string, Map<string, string>>();
  for (const [file, module] of graph.modules) {
    const all = classes.inModule(module);
    const controllers = all.filter(
      (info) => info.exportName && (isController(info) || stores.declared.has(info)),
    );
    const mustRun = declaresRoutes(module) || all.some((info) => components.byClass.has(info));
    if (controllers.length === 0 || (mustRun && !isServerOnly(file))) continue;
    const entries = controllers.map(
      (info) => [info.exportName!, outline(info, declarations)] as const,
    );
    outlines.set(file, new Map(entries));
  }
  return outlines;
}

function declaresRoutes({ names }: Module): boolean {
  return names.has('defineRoutes') || names.has('Router');
}

function outline(info: ClassInfo, { classes, serverClasses }: Declarations): string {
  const methods = classes
    .members(info)
    .filter(({ kind, name }) => kind === 'method' && name[0] !== '#');
  const routes: string[] = [];
  const taken = new Set<string>();
  for (const declarer of classes.lineage(info)) {
    const own = (serverClasses.routes.get(declarer) ?? []).filter(
      ({ action }) => !taken.has(action),
    );
    for (const { action, decorator } of own) {
      taken.add(action);
      routes.push(`[${quote(action)}, ${decorator.arguments.map(withoutCode).join(', ')}]`);
    }
  }
  const body = methods.map(({ name }) => `${quote(name)}() {}`).join(' ');
  return `class { static name = ${quote(info.name)}; static $routes = () => [${routes.join(', ')}]; ${body} }`;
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
