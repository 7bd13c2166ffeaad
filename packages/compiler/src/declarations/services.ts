import type { Lifetime } from '../../../core/src/injection/container.js';
import { findDecorator, type ClassIndex, type ClassInfo } from '../classes/class-index.js';
import { decoratorsOf } from '../classes/decorators.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { diagnosticAt, invalidDecorator } from './problems.js';

/** What the decorators on services declare. */
export class Services {
  /** From an abstract class to its implementation. */
  readonly providers = new Map<ClassInfo, ClassInfo>();
  /** From a `@GlobalEntry` method's name to its service. */
  readonly entries = new Map<string, ClassInfo>();
  readonly startUp: ClassInfo[] = [];

  constructor(
    private readonly classes: ClassIndex,
    private readonly diagnostics: Diagnostic[],
  ) {
    for (const info of classes.all()) {
      this.#readProvides(info);
      this.#readStartUp(info);
      this.#readEntries(info);
      const scoped = findDecorator(info, 'Scoped');
      if (scoped && findDecorator(info, 'Singleton')) {
        diagnostics.push(invalidDecorator(scoped, 'contradicts @Singleton', info.module));
      }
    }
  }

  implementationOf(token: ClassInfo): ClassInfo {
    return this.providers.get(token) ?? token;
  }

  /** Its own, or its nearest ancestor's. */
  lifetimeOf(info: ClassInfo): Lifetime | undefined {
    return this.classes.lineageThroughMixins(info).map(ownLifetime).find(Boolean);
  }

  #readProvides(info: ClassInfo): void {
    for (const decorator of info.decorators.filter(({ name }) => name === 'Provides')) {
      const token = this.classes.lookUp(decorator.arguments[0], info.module);
      const rival = token && this.providers.get(token);
      if (!token || info.isAbstract) {
        this.diagnostics.push(
          invalidDecorator(
            decorator,
            'takes a class of the application, and goes on one that is not abstract',
            info.module,
          ),
        );
      } else if (rival) {
        this.diagnostics.push(
          diagnosticAt(
            'provides_duplicate',
            { name: token.name, other: rival.name },
            decorator.node,
            info.module,
          ),
        );
      } else this.providers.set(token, info);
    }
  }

  #readStartUp(info: ClassInfo): void {
    const decorator = findDecorator(info, 'StartUp');
    if (!decorator) return;
    const hasSetUp = this.classes.members(info).some(({ name }) => name === 'setUp');
    if (this.lifetimeOf(info) !== 'singleton' || !hasSetUp) {
      this.diagnostics.push(
        invalidDecorator(decorator, 'belongs on a @Singleton that has a setUp method', info.module),
      );
    } else if (this.#isExported(info)) this.startUp.push(info);
  }

  #readEntries(info: ClassInfo): void {
    for (const { name, kind, visibility, node } of info.members) {
      const decorator = decoratorsOf(node, info.module, this.classes.graph).find(
        (found) => found.name === 'GlobalEntry',
      );
      if (!decorator) continue;
      const rival = this.entries.get(name);
      if (this.lifetimeOf(info) !== 'singleton' || kind !== 'method' || visibility !== 'public') {
        this.diagnostics.push(
          invalidDecorator(decorator, 'belongs on a public method of a @Singleton', info.module),
        );
      } else if (rival) {
        this.diagnostics.push(
          diagnosticAt('entry_duplicate', { name, other: rival.name }, node, info.module),
        );
      } else if (this.#isExported(info)) this.entries.set(name, info);
    }
  }

  #isExported({ exportName, name, node, module }: ClassInfo): boolean {
    if (!exportName)
      this.diagnostics.push(diagnosticAt('class_not_exported', { name }, node, module));
    return Boolean(exportName);
  }
}

export function ownLifetime(info: ClassInfo): Lifetime | undefined {
  if (findDecorator(info, 'Singleton')) return 'singleton';
  return findDecorator(info, 'Scoped') ? 'scoped' : undefined;
}
