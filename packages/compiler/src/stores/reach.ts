import type { ClassInfo } from '../classes/class-index.js';
import type { Module } from '../classes/module.js';
import type { Component } from '../declarations/components.js';
import { contentsOf } from '../link/contents.js';
import type { Program } from '../link/program.js';
import type { StoreInfo } from './store-table.js';

type Part = Component | ClassInfo | Module;

/** Knows which stores must be loaded before a page is made, since injection cannot wait. */
export class StoreReach {
  readonly #leads = new Map<Part, Part[]>();
  #nameable: Component[] | undefined;

  constructor(
    private readonly program: Program,
    private readonly pages: readonly string[],
  ) {}

  /** Those of the page's components, services and `@Guards`, and of the route's `guards`. */
  ofPage(name: string, guards: ClassInfo[] = []): StoreInfo[] {
    const { components, services, stores } = this.program.declarations;
    // A template that is edited in a running page may come to use any of them.
    const found = new Set(this.program.development ? stores.shipped : []);
    const reached = new Set<Part>([components.byName.get(name)!, ...services.startUp, ...guards]);
    for (const part of reached) {
      const store = stores.byClass.get(part as ClassInfo);
      if (store) found.add(store);
      else for (const next of this.#leadsOf(part)) reached.add(next);
    }
    return [...found];
  }

  #leadsOf(part: Part): Part[] {
    let leads = this.#leads.get(part);
    if (leads) return leads;
    if ('templateFile' in part) leads = this.#fromComponent(part);
    else leads = 'syntax' in part ? this.#fromModule(part) : this.#fromClass(part);
    this.#leads.set(part, leads);
    return leads;
  }

  #fromComponent(component: Component): Part[] {
    const { program } = this;
    const { components, services } = program.declarations;
    const template = program.templates.get(component)!;
    const { used, hasNamedTags } = contentsOf(template);
    if (hasNamedTags) this.#nameable ??= program.nameable(this.pages).map(([, named]) => named);
    return [
      components.resolve(component),
      ...(component.info ? [component.info] : []),
      ...used,
      ...(hasNamedTags ? this.#nameable! : []),
      ...[...template.used].flatMap((name) => services.entries.get(name) ?? []),
    ];
  }

  #fromClass(info: ClassInfo): Part[] {
    const { classes, components, injection, serverInjection, services } = this.program.declarations;
    const lineage = classes.lineage(info);
    const needs = lineage.flatMap((declarer) => {
      const known =
        injection.dependencies.get(declarer) ?? serverInjection.dependencies.get(declarer);
      return [
        ...(known?.ofConstructor ?? []),
        ...(known?.ofInit ?? []),
        ...(known?.ofFields ?? []),
      ];
    });
    const component = components.byClass.get(info);
    return [
      ...(component ? [component] : []),
      ...lineage.map(({ module }) => module),
      ...needs.flatMap((need) =>
        need.kind === 'service' ? services.implementationOf(need.token) : [],
      ),
    ];
  }

  /** A class that is used as a value may be a guard, an interceptor or a dynamic tag's. */
  #fromModule(module: Module): Part[] {
    const { classes, components, graph } = this.program.declarations;
    const leads: Part[] = classes.inModule(module);
    const followed = new Set<string>();
    for (const [name, { specifier }] of module.imports) {
      const binding = graph.lookUpLocal(name, module);
      const named = classes.classOf(binding) ?? components.find(binding);
      if (named) followed.add(specifier);
      if (!module.valueNames.has(name)) continue;
      leads.push(...(named ? [named] : this.#moduleAt(specifier, module)));
    }
    // What is left are re-exports, and imports that name nothing.
    const others = [...module.dependencies].filter((specifier) => !followed.has(specifier));
    return [...leads, ...others.flatMap((specifier) => this.#moduleAt(specifier, module))];
  }

  #moduleAt(specifier: string, from: Module): Part[] {
    const { components, graph } = this.program.declarations;
    const file = graph.resolve(specifier, from) ?? '';
    const found = graph.modules.get(file) ?? components.byTemplateOnly.get(file);
    return found ? [found] : [];
  }
}
