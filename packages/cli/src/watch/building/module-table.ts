// The modules that a running bundle can hand to a recompiled view.
import { isAbsolute } from 'node:path';
import type { Module } from '../../../../compiler/src/classes/module.js';
import type { Component } from '../../../../compiler/src/declarations/components.js';
import { NAMES_MODULE } from '../../../../compiler/src/emit/client/component.js';
import { VIEW_PREFIX, type Target } from '../../../../compiler/src/emit/shared/module-writer.js';
import { isServerOnly } from '../../../../compiler/src/index.js';
import type { Program } from '../../../../compiler/src/link/program.js';
import { relativePath, toSpecifier } from '../../../../compiler/src/source/paths.js';
import type { BuildPlan } from '../../build/plan.js';

/** A module's name in the table. It holds nothing of the machine's paths. */
export function keyOf(specifier: string, root: string): string {
  return isAbsolute(specifier) ? toSpecifier(relativePath(root, specifier)) : specifier;
}

export function tableKeys(plan: BuildPlan, target: Target): Set<string> {
  const { program } = plan.compilation;
  const { graph, services } = program.declarations;
  const isServer = target === 'server';
  const components = isServer ? [...program.templates.keys()] : [...browserComponents(plan)];
  const entries = [...services.entries.values()].filter(
    ({ module }) => isServer || !graph.reachesServerCode(module),
  );
  const specifiers = [
    `viewi/internal/${target}`,
    ...components.flatMap(({ name, file }) => [VIEW_PREFIX + name, file]),
    ...entries.map(({ file }) => file),
    ...(program.hasNamedTags && !isServer ? [NAMES_MODULE] : []),
  ];
  return new Set(specifiers.map((specifier) => keyOf(specifier, program.root)));
}

/**
 * Those that the pages use, and those that a template could come to use without bringing server
 * code or a package with it. Their modules run only once they are used.
 */
function browserComponents({
  compilation: { program },
  pages,
  pageNames,
}: BuildPlan): Set<Component> {
  const { components } = program.declarations;
  const withUsed = (roots: Component[]): Set<Component> => {
    const found = new Set(roots);
    for (const each of found) for (const used of program.usedBy(each)) found.add(used);
    return found;
  };
  const inUse = withUsed([
    ...pages.map(({ name }) => components.byName.get(name)!),
    ...program.nameable(pageNames).map(([, component]) => component),
  ]);
  const isFit = (component: Component): boolean =>
    inUse.has(component) ||
    (!pageNames.includes(component.name) && standsAlone(component, program));
  const spare = [...program.templates.keys()].filter(
    (component) => !inUse.has(component) && [...withUsed([component])].every(isFit),
  );
  return new Set([...inUse, ...spare]);
}

function standsAlone(component: Component, program: Program): boolean {
  const { graph, injection, services } = program.declarations;
  const classes = new Set(component.info ? [component.info] : []);
  for (const name of program.templates.get(component)!.used) {
    if (services.entries.has(name)) classes.add(services.entries.get(name)!);
  }
  for (const info of classes) {
    for (const edge of injection.edgesOf(info)) {
      if (edge.kind === 'service') classes.add(services.implementationOf(edge.token));
    }
  }
  const modules = new Set<Module>([...classes].map(({ module }) => module));
  for (const module of modules) {
    const { file } = module.source;
    if (isServerOnly(file) || injection.browserErrors.has(file)) return false;
    if (graph.storeFiles.has(file)) continue;
    for (const specifier of module.dependencies) {
      const imported = graph.modules.get(graph.resolve(specifier, module) ?? '');
      if (imported) modules.add(imported);
      else if (specifier !== 'viewi') return false;
    }
  }
  return true;
}
