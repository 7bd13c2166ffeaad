import { ts, type TS } from '../typescript.js';
import { decoratorsOf, type Decorator, type DecoratorName } from './decorators.js';
import { ownMembers, type Member } from './members.js';
import { mixedBase } from './mixins.js';
import type { Binding, ModuleGraph } from './module-graph.js';
import { baseExpression, hasModifier, type Module } from './module.js';

/** A class at the top level of one of the application's files. */
export interface ClassInfo {
  name: string;
  file: string;
  exportName: string | undefined;
  module: Module;
  node: TS.ClassDeclaration;
  isAbstract: boolean;
  decorators: Decorator[];
  members: Member[];
}

export class ClassIndex {
  readonly #byNode = new Map<TS.Node, ClassInfo>();
  readonly #lineages = new Map<ClassInfo, ClassInfo[]>();

  constructor(readonly graph: ModuleGraph) {}

  all(): ClassInfo[] {
    return [...this.graph.modules.values()].flatMap((module) => this.inModule(module));
  }

  inModule(module: Module): ClassInfo[] {
    return [...module.classes.values()].map((node) => this.#describe(node, module));
  }

  classOf(binding: Binding | undefined): ClassInfo | undefined {
    return binding?.kind === 'class' ? this.#describe(binding.node, binding.module) : undefined;
  }

  lookUp(name: TS.Node | undefined, module: Module): ClassInfo | undefined {
    return name && this.classOf(this.graph.lookUp(name, module));
  }

  /** The class, then each of its ancestors that is part of the application. */
  lineage(info: ClassInfo): ClassInfo[] {
    let lineage = this.#lineages.get(info);
    if (lineage) return lineage;
    lineage = [];
    for (let next: ClassInfo | undefined = info; next && !lineage.includes(next);) {
      lineage.push(next);
      next = this.lookUp(baseExpression(next.node), next.module);
    }
    this.#lineages.set(info, lineage);
    return lineage;
  }

  /** Whether the oldest ancestor extends `name` from the `viewi` package. */
  extendsBuiltIn(info: ClassInfo, name: string): boolean {
    const { node, module } = this.lineage(info).at(-1)!;
    const base = baseExpression(node);
    return isBuiltIn(base && this.graph.lookUp(base, module), name);
  }

  /** The lineage, and on through each mixin to the class that it was given. */
  lineageThroughMixins(info: ClassInfo): ClassInfo[] {
    const found = new Set(this.lineage(info));
    for (const { node, module } of found) {
      const base = this.classOf(mixedBase(node, module, this.graph));
      for (const ancestor of base ? this.lineage(base) : []) found.add(ancestor);
    }
    return [...found];
  }

  /** Whether it extends `name` from the `viewi` package with a mixin in between. */
  mixesInBuiltIn(info: ClassInfo, name: string): boolean {
    const oldest = this.lineageThroughMixins(info).at(-1)!;
    if (isBuiltIn(mixedBase(oldest.node, oldest.module, this.graph), name)) return true;
    return this.extendsBuiltIn(oldest, name) && !this.extendsBuiltIn(info, name);
  }

  /** With inherited ones, the nearest first. */
  members(info: ClassInfo): Member[] {
    return this.lineage(info).flatMap(({ members }) => members);
  }

  #describe(node: TS.ClassDeclaration, module: Module): ClassInfo {
    let info = this.#byNode.get(node);
    if (info) return info;
    const name = node.name?.text ?? 'default';
    const exportNames = [...module.exports]
      .filter(([, local]) => local === name)
      .map(([exported]) => exported);
    info = {
      name,
      file: module.source.file,
      exportName: exportNames.includes(name) ? name : exportNames[0],
      module,
      node,
      isAbstract: hasModifier(node, ts.SyntaxKind.AbstractKeyword),
      decorators: decoratorsOf(node, module, this.graph),
      members: ownMembers(node, module),
    };
    this.#byNode.set(node, info);
    return info;
  }
}

function isBuiltIn(binding: Binding | undefined, name: string): boolean {
  return (
    binding?.kind === 'external' &&
    /^viewi(\/server)?$/.test(binding.specifier) &&
    binding.name === name
  );
}

export function findDecorator(info: ClassInfo, name: DecoratorName): Decorator | undefined {
  return info.decorators.find((decorator) => decorator.name === name);
}
