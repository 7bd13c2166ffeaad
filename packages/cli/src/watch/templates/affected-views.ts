import type { Node } from '../../../../compiler/src/analyse/ir.js';
import type { Component } from '../../../../compiler/src/declarations/components.js';
import { emitClientView } from '../../../../compiler/src/emit/client/view.js';
import { emitServerView } from '../../../../compiler/src/emit/server/view.js';
import type { Target } from '../../../../compiler/src/emit/shared/module-writer.js';
import type { Program } from '../../../../compiler/src/link/program.js';

const EMITTERS = { client: emitClientView, server: emitServerView };

/** Whether more than views must be compiled anew: dynamic tags add code to classes and tables. */
export function changesMoreThanViews(before: Program, now: Program, pages: string[]): boolean {
  const features = (program: Program): string =>
    [
      program.hasDynamicTags,
      program.hasNamedTags,
      ...program.nameable(pages).map(([name]) => name),
    ].join();
  return before.declarations !== now.declarations || features(before) !== features(now);
}

/** The components whose views differ between two programs that have the same classes. */
export function affectedViews(before: Program, now: Program): Record<Target, Component[]> {
  const all = [...now.templates.keys()];
  const isEdited = (component: Component): boolean =>
    before.templates.get(component)!.source.text !== now.templates.get(component)!.source.text;
  const edited = all.filter(isEdited);
  const candidates = before.hasSelects === now.hasSelects ? mayDiffer(edited, before, now) : all;

  const on = (target: Target): Component[] =>
    candidates.filter(
      (component) =>
        isEdited(component) ||
        EMITTERS[target](component, before) !== EMITTERS[target](component, now),
    );
  return { client: on('client'), server: on('server') };
}

/** Emitting every view to compare it would take too long, so this asks what a view can depend on. */
function mayDiffer(edited: Component[], before: Program, now: Program): Component[] {
  const found = new Set(edited);
  const around = now.withUsers((component) => found.has(component));
  const inside = edited.flatMap((each) => [...before.usedBy(each), ...now.usedBy(each)]);
  for (const component of new Set([...around, ...inside])) {
    if (outline(component, before) === outline(component, now)) continue;
    for (const each of [component, ...now.usersOf(component)]) found.add(each);
  }
  // A table gets its <tbody> from the first element of what is in it, at any remove.
  const isTable = (node: Node): boolean => node.kind === 'element' && node.name === 'table';
  for (const component of around) if (now.allNodesOf(component).some(isTable)) found.add(component);
  return [...found];
}

/** What the program answers about a component, to its own view and to those that use it. */
function outline(component: Component, program: Program): string {
  return [
    program.documentOf(component)?.name,
    program.isScoped(component),
    program.isLinked(component),
    program.takesUncheckedProps(component),
    ...program
      .usedBy(component)
      .filter((used) => program.leadsBack(used, component))
      .map(({ name }) => name),
  ].join();
}
