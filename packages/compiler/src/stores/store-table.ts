import { findDecorator, type ClassIndex, type ClassInfo } from '../classes/class-index.js';
import { decoratorsOf } from '../classes/decorators.js';
import type { Member } from '../classes/members.js';
import { diagnosticAt, invalidDecorator } from '../declarations/problems.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ts } from '../typescript.js';
import { readActions, type StoreAction } from './actions.js';
import { readPersist, type Persist } from './persist.js';

/** A subclass of `Store` that is not abstract, with its inherited members folded in. */
export interface StoreInfo {
  info: ClassInfo;
  /** What it is stored under, and what the browser calls it. */
  name: string;
  persistence: string;
  /** The nearest of each name. */
  members: ReadonlyMap<string, Member>;
  publicFields: string[];
  getters: string[];
  injected: string[];
  actions: ReadonlyMap<string, StoreAction>;
}

/** Finds the application's stores. */
export class StoreTable {
  readonly byClass = new Map<ClassInfo, StoreInfo>();
  /** Each class that extends `Store`, abstract ones too, with what it declares itself. */
  readonly declared = new Map<ClassInfo, { persist?: Persist; actions: StoreAction[] }>();
  /** Those that browser code injects. No other can be reached from outside. */
  readonly shipped = new Set<StoreInfo>();

  constructor(
    private readonly classes: ClassIndex,
    private readonly diagnostics: Diagnostic[],
  ) {
    for (const info of classes.all()) {
      if (classes.extendsBuiltIn(info, 'Store')) this.#declare(info);
      else if (classes.mixesInBuiltIn(info, 'Store'))
        diagnostics.push(diagnosticAt('store_mixin', { name: info.name }, info.node, info.module));
      else this.#refuseDecorators(info);
    }
    for (const info of this.declared.keys()) if (!info.isAbstract) this.#add(info);
  }

  #declare(info: ClassInfo): void {
    const { graph } = this.classes;
    graph.storeFiles.add(info.file);
    this.declared.set(info, {
      persist: readPersist(info, this.diagnostics),
      actions: readActions(info, graph, this.diagnostics),
    });
    const lifetime = findDecorator(info, 'Singleton') ?? findDecorator(info, 'Scoped');
    if (lifetime) {
      const reason = 'does not go on a store, of which each visitor has one';
      this.diagnostics.push(invalidDecorator(lifetime, reason, info.module));
    }
  }

  #refuseDecorators({ node, module }: ClassInfo): void {
    if (!module.names.has('Persist') && !module.names.has('Action')) return;
    for (const decorated of [node, ...node.members]) {
      for (const decorator of decoratorsOf(decorated, module, this.classes.graph)) {
        if (decorator.name !== 'Persist' && decorator.name !== 'Action') continue;
        const reason = 'is only for a class that extends Store';
        this.diagnostics.push(invalidDecorator(decorator, reason, module));
      }
    }
  }

  #add(info: ClassInfo): void {
    const lineage = this.classes.lineage(info).map((each) => this.declared.get(each)!);
    const name = lineage[0].persist?.name ?? info.name;
    // Not by case alone, since a name may become a file's.
    const rival = [...this.byClass.values()].find(
      (other) => other.name.toLowerCase() === name.toLowerCase(),
    );
    const { node, module } = info;
    if (!info.exportName) {
      this.diagnostics.push(diagnosticAt('class_not_exported', { name: info.name }, node, module));
      return;
    }
    if (rival) {
      const details = { name, other: rival.info.name };
      this.diagnostics.push(diagnosticAt('store_duplicate', details, node, module));
    }

    const all = this.classes.members(info);
    const members = new Map(all.toReversed().map((member) => [member.name, member]));
    const namesOf = (test: (member: Member) => boolean): string[] => [
      ...new Set(all.filter(test).map((member) => member.name)),
    ];
    const injected = namesOf((member) => this.isInjected(member));
    const isShown = ({ name }: Member): boolean =>
      members.get(name)!.visibility === 'public' && !injected.includes(name);
    // An override is an action only if it says so itself.
    const actions = lineage
      .flatMap((each) => each.actions)
      .filter(
        (action) => members.get(action.name)?.node.parent === action.decorator.node.parent.parent,
      );
    this.byClass.set(info, {
      info,
      name,
      persistence: lineage.find(({ persist }) => persist)?.persist!.kind ?? 'file',
      members,
      publicFields: namesOf((member) => member.kind === 'field' && isShown(member)),
      getters: namesOf((member) => member.kind === 'getter' && isShown(member)),
      injected,
      actions: new Map(actions.map((action) => [action.name, action])),
    });
  }

  isInjected({ node, module }: Member): boolean {
    const decorators = decoratorsOf(node, module, this.classes.graph);
    return (
      ts.isParameter(node) || decorators.some(({ name }) => name === 'Inject' || name === 'Proxy')
    );
  }
}
