// What an edit of code can and cannot have changed.
import type { Module } from '../../../../compiler/src/classes/module.js';
import { isServerOnly, type Compilation } from '../../../../compiler/src/index.js';
import type { Program } from '../../../../compiler/src/link/program.js';
import { isInside } from '../../../../compiler/src/source/paths.js';
import { ts } from '../../../../compiler/src/typescript.js';
import type { BuildPlan } from '../../build/plan.js';

/** Running `routes.ts` loads the pages' classes, but makes no component and no service. */
export function mayChangeRoutes(
  changed: ReadonlySet<string>,
  before: BuildPlan,
  { program }: Compilation,
): boolean {
  const { graph } = program.declarations;
  const old = before.compilation.program;
  if (
    old.declarations === program.declarations &&
    [...changed].every((file) => isMarkup(file, before))
  )
    return false;
  const routes = graph.modules.get(before.project.routesFile);
  if (!routes) return true;
  const reached = new Set([routes]);
  for (const module of reached) {
    for (const specifier of module.dependencies) {
      const imported = graph.modules.get(graph.resolve(specifier, module) ?? '');
      if (imported) reached.add(imported);
    }
  }

  return [...changed].some((file) => {
    if (isMarkup(file, before)) return !hasSameComponents(old, program);
    const [was, is] = [old, program].map(({ declarations }) =>
      declarations.graph.modules.get(file),
    );
    // It is no TypeScript, or it has come or gone.
    if (!was) return true;
    if (!is) return !isOutsideApp(file, before);
    return reached.has(is) && withoutInstances(was, old) !== withoutInstances(is, program);
  });
}

/** Types and decorators steer the code of other files, so more counts than what is bundled. */
export function mayChangeBrowser(
  changed: ReadonlySet<string>,
  bundled: ReadonlySet<string>,
  plan: BuildPlan,
): boolean {
  const { modules } = plan.compilation.program.declarations.graph;
  return [...changed].some(
    (file) =>
      bundled.has(file) ||
      !(isServerOnly(file) || (isOutsideApp(file, plan) && !modules.has(file))),
  );
}

function isMarkup(file: string, { styles }: BuildPlan): boolean {
  return /\.(html|css)$/.test(file) || (styles?.inputs.has(file) ?? false);
}

function isOutsideApp(file: string, { project }: BuildPlan): boolean {
  return !isInside(project.appDirectory, file);
}

function hasSameComponents(before: Program, now: Program): boolean {
  const list = ({ templates }: Program): string =>
    [...templates.keys()].map(({ file, templateFile }) => file + templateFile).join('\0');
  return list(before) === list(now);
}

/** A file's text without the members that only instances of its components and services have. */
function withoutInstances(module: Module, { declarations }: Program): string {
  const { classes, components, injection, serverClasses } = declarations;
  const members = classes
    .inModule(module)
    .filter((info) => components.byClass.has(info) || injection.dependencies.has(info))
    .filter((info) => !serverClasses.routes.has(info))
    .flatMap(({ node }) => node.members)
    .filter(
      (member) =>
        !ts.isClassStaticBlockDeclaration(member) &&
        !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static),
    );
  return members
    .sort((a, b) => b.pos - a.pos)
    .reduce((text, { pos, end }) => text.slice(0, pos) + text.slice(end), module.source.text);
}
