import { isDeepStrictEqual } from 'node:util';
import type { ModuleGraph } from '../classes/module-graph.js';
import type { Module } from '../classes/module.js';
import type { Component } from '../declarations/components.js';
import type { Declarations } from '../declarations/declarations.js';
import { contentsOf } from '../link/contents.js';
import type { Template } from './template.js';

/**
 * The analysed templates on which a change of classes has no bearing, tied to the new declarations.
 * An analysis reads its own class and what that imports, the props of the components that it uses,
 * and the names of all components and global entries. Whatever else it comes to read belongs here.
 */
export function carryOver(
  templates: ReadonlyMap<Component, Template>,
  before: Declarations,
  now: Declarations,
): Map<Component, Template> {
  const carried = new Map<Component, Template>();
  if (!isDeepStrictEqual(namesOf(before), namesOf(now))) return carried;
  const touched = touchedFiles(before.graph, now.graph);
  const successorOf = ({ name }: Component): Component => now.components.byName.get(name)!;
  const successors = new Map<unknown, unknown>();
  for (const component of templates.keys()) successors.set(component, successorOf(component));
  for (const [name, service] of before.services.entries)
    successors.set(service, now.services.entries.get(name));

  for (const [component, template] of templates) {
    const successor = successorOf(component);
    const isUnaffected =
      template.diagnostics.length === 0 &&
      !touched.has(component.file) &&
      isDeepStrictEqual(component.styleScope, successor.styleScope) &&
      contentsOf(template).used.every(
        (used) => !touched.has(used.file) || isDeepStrictEqual(used.props, successorOf(used).props),
      );
    if (isUnaffected)
      carried.set(successor, { ...template, nodes: replaceIn(template.nodes, successors) });
  }
  return carried;
}

/** What each name that a template can use leads to. */
function namesOf({ components, services }: Declarations): unknown {
  const all = [...components.byName.values()];
  const overridden = all.filter((component) => components.resolve(component) !== component);
  return {
    components: all.map(({ name, file }) => [name, file]),
    // In the template of an override, a tag leads only as far as the one before it.
    overrides: overridden.map((component) =>
      all.map((user) => components.resolve(component, user).name),
    ),
    entries: [...services.entries.keys()],
  };
}

/** The files that differ, and those that import one of them at any remove, if only for a type. */
function touchedFiles(before: ModuleGraph, now: ModuleGraph): Set<string> {
  const touched = new Set<string>();
  const importers = new Map<string | undefined, string[]>();
  for (const [file, module] of before.modules) {
    if (now.modules.get(file) !== module) touched.add(file);
    for (const specifier of specifiersOf(module)) {
      const target = before.resolve(specifier, module);
      if (target !== now.resolve(specifier, module)) touched.add(file);
      if (!importers.get(target)?.push(file)) importers.set(target, [file]);
    }
  }
  for (const file of touched) for (const each of importers.get(file) ?? []) touched.add(each);
  return touched;
}

function specifiersOf({ imports, exports, reexports }: Module): string[] {
  const named = [...imports.values(), ...exports.values()].filter(
    (each) => typeof each !== 'string',
  );
  return [...named.map(({ specifier }) => specifier), ...reexports];
}

/** Copies only what leads to a replacement, and leaves the original as it is for its program. */
function replaceIn<T>(value: T, replacements: ReadonlyMap<unknown, unknown>): T {
  if (typeof value !== 'object' || value === null) return value;
  if (replacements.has(value)) return replacements.get(value) as T;
  let copy: T | undefined;
  for (const key of Object.keys(value) as (keyof T)[]) {
    const replaced = replaceIn(value[key], replacements);
    if (replaced === value[key]) continue;
    copy ??= (Array.isArray(value) ? [...value] : { ...value }) as T;
    copy[key] = replaced;
  }
  return copy ?? value;
}
