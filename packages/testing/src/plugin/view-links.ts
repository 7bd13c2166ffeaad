// The code that leads from a component's class to its views, as `ViewLinks` describes it.
import type { Component } from '../../../compiler/src/declarations/components.js';
import {
  ModuleWriter,
  quote,
  VIEW_PREFIX,
  type Target,
} from '../../../compiler/src/emit/shared/module-writer.js';
import type { Program } from '../../../compiler/src/link/program.js';
import { toViteId } from './module-ids.js';

export const ENTRY_SUFFIX = '?entry=';

/** What is added to a class's module. Views load lazily, since they import that module. */
export function linkViews(component: Component): string {
  const load = (target: Target): string => {
    const suffix = ENTRY_SUFFIX + component.name;
    return `${target}: () => import(${quote(toViteId({ path: component.templateFile, suffix, target }))})`;
  };
  const links = `{ value: { ${load('client')}, ${load('server')} } }`;
  const name = component.info?.name ?? component.name;
  // A class without a name can be reached only as its module's export.
  const [head, type] =
    name === 'default' ? [`import $type from ${quote(component.file)};`, '$type'] : ['', name];
  return `\n${head}globalThis.Object.defineProperty(${type}, '$views', ${links});`;
}

/** All that one side needs to show a component, and no more: an edit then reruns few tests. */
export function emitEntry(component: Component, target: Target, program: Program): string {
  const { components, services } = program.declarations;
  const shown = components.resolve(component);
  if (target === 'client') {
    return `export { startUp } from 'viewi:setup';
export { view } from ${quote(VIEW_PREFIX + shown.name)};`;
  }
  if (reachesDynamicTag(shown, program)) return "export { default } from 'viewi:views';";

  const module = new ModuleWriter('viewi/internal/server');
  const byClass = `[${module.importType(component)}, ${module.importView(shown)}]`;
  const startUp = services.startUp.map((service) => module.importClass(service));
  return `${module.preamble().join('\n')}
export default { byClass: new Map([${byClass}]), byName: new Map(), startUp: [${startUp}] };`;
}

/** Such a tag may stand for any component of the application. */
function reachesDynamicTag(component: Component, program: Program): boolean {
  const reached = new Set([component]);
  for (const next of reached) {
    for (const node of program.allNodesOf(next)) {
      if (node.kind === 'dynamic') return true;
      if (node.kind === 'component') reached.add(node.component);
    }
  }
  return false;
}
