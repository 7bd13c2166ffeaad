import type { ClassIndex, ClassInfo } from '../classes/class-index.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ts } from '../typescript.js';
import { DependencyReader, type Dependencies, type Dependency } from './dependencies.js';
import { diagnosticAt } from './problems.js';
import type { ServerClasses } from './server-classes.js';
import type { Services } from './services.js';

/**
 * What the server's own classes need. A bootloader may bind any of them to a factory, so what
 * cannot be injected is an error here only for a controller or a bootloader. For the others it is
 * one when the container comes to it.
 */
export class ServerInjection {
  readonly dependencies = new Map<ClassInfo, Dependencies>();
  /** By the class that declares them, the parameters of actions and hooks. */
  readonly methods = new Map<ClassInfo, Map<string, Dependency[]>>();
  readonly #visited = new Set<ClassInfo>();

  constructor(
    private readonly classes: ClassIndex,
    private readonly services: Services,
    private readonly found: ServerClasses,
    private readonly diagnostics: Diagnostic[],
  ) {}

  add(info: ClassInfo): void {
    if (this.#visited.has(info) || this.classes.extendsBuiltIn(info, 'BaseComponent')) return;
    this.#visited.add(info);
    const called = this.found.called.get(info);
    const methods = this.found.injectedMethods(info);
    const takesRouteParameters = methods.length > 0 && !this.found.isBootloader(info);

    for (const declarer of this.classes.lineageThroughMixins(info)) {
      const kind = takesRouteParameters ? 'controller' : 'server';
      const reader = new DependencyReader(declarer, kind, this.classes, this.diagnostics);
      if (!this.dependencies.has(declarer)) this.dependencies.set(declarer, reader.ofClass());
      const { ofConstructor = [], ofFields } = this.dependencies.get(declarer)!;
      this.#follow([...ofConstructor, ...ofFields], declarer, undefined);

      for (const { name, node } of declarer.members) {
        if (!methods.includes(name) || !ts.isMethodDeclaration(node) || !node.body) continue;
        const parameters = reader.ofMethod(node);
        this.methods.set(declarer, (this.methods.get(declarer) ?? new Map()).set(name, parameters));
        this.#follow(parameters, declarer, called?.has(name) ? `${info.name}.${name}` : undefined);
      }
    }
  }

  /** With `caller`, nothing else can supply these, so one that cannot be injected is an error. */
  #follow(list: Dependency[], { module }: ClassInfo, caller: string | undefined): void {
    for (const need of list) {
      if (need.kind === 'service') this.add(this.services.implementationOf(need.token));
      if (need.kind !== 'invalid' || !caller) continue;
      const details = { name: need.type, reason: need.reason, chain: caller };
      this.diagnostics.push(diagnosticAt('injection_type', details, need.node, module));
    }
  }
}
