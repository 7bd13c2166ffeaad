// The generated modules that speak of the whole application.
import type { Program } from '../link/program.js';
import { isServerOnly } from '../source/server-only.js';
import { storesField } from '../stores/server-table.js';
import { ModuleWriter, quote, VIEW_PREFIX } from './shared/module-writer.js';

/** The server's `ViewTable`. */
export function emitViewTable(program: Program, pages: readonly string[]): string {
  const { components, services } = program.declarations;
  const module = new ModuleWriter('viewi/internal/server');
  const byClass = [...components.byName.values()].map(
    (component) =>
      `[${module.importType(component)}, ${module.importView(components.resolve(component))}]`,
  );
  const byName = program
    .nameable(pages)
    .map(([name, component]) => `[${quote(name)}, ${module.importView(component)}]`);
  const startUp = services.startUp.map((service) => module.importClass(service));
  const stores = storesField(program, pages, module);
  const providers = providersField(program, module);
  return [
    ...module.preamble(),
    `export default { byClass: new Map([${byClass.join(',\n')}]), byName: new Map([${byName.join(',\n')}]), startUp: [${startUp.join(', ')}]${stores}${providers} };`,
  ].join('\n');
}

/** A parameter is compiled to name its `@Provides` class, but `container.get(Clock)` has to be told. */
function providersField({ declarations }: Program, module: ModuleWriter): string {
  const { services, serverClasses } = declarations;
  const pairs = [...services.providers]
    .filter((pair) => serverClasses.passed.has(pair[0]) && pair.every((info) => info.exportName))
    .map((pair) => `[${pair.map((info) => module.importClass(info)).join(', ')}]`);
  return pairs.length > 0 ? `, providers: [${pairs.join(', ')}]` : '';
}

/** Switches on the parts of the browser's runtime that the application's source can reach. */
export function emitSetup(program: Program): string {
  const { graph, services } = program.declarations;
  const module = new ModuleWriter('viewi/internal/client');
  const modules = [...graph.modules.values()].filter(({ source }) => !isServerOnly(source.file));
  const templates = [...program.templates.values()];
  const mentions = (pattern: RegExp): boolean =>
    program.development ||
    modules.some(({ names }) => [...names].some((name) => pattern.test(name))) ||
    templates.some(({ used }) => [...used].some((name) => pattern.test(name)));
  const makesCollections =
    mentions(/^(Readonly)?(Map|Set)$/) ||
    templates.some(({ source }) => /\bnew\s+(Map|Set)\b/.test(source.text));
  const startUp = services.startUp
    .filter(({ file }) => !isServerOnly(file))
    .map((service) => module.importClass(service));
  return [
    ...module.preamble(),
    '$$.enableObjects();',
    makesCollections ? '$$.enableCollections();' : '',
    mentions(/^watch$/) ? '$$.enableWatch();' : '',
    `export const startUp = [${startUp.join(', ')}];`,
  ].join('\n');
}

/** The lazy table through which a dynamic tag finds a component by name. */
export function emitNameTable(program: Program, pages: readonly string[]): string {
  const entries = program
    .nameable(pages)
    .map(
      ([name, component]) => `${quote(name)}: () => import(${quote(VIEW_PREFIX + component.name)})`,
    );
  return `export const names = { ${entries.join(',\n')} };`;
}
