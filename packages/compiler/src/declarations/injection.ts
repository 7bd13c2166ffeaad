import { findDecorator, type ClassIndex, type ClassInfo } from '../classes/class-index.js';
import type { Module } from '../classes/module.js';
import type { DiagnosticCode } from '../diagnostics/catalogue/index.js';
import type { Details, Diagnostic } from '../diagnostics/diagnostic.js';
import { isServerOnly } from '../source/server-only.js';
import type { StoreTable } from '../stores/store-table.js';
import { ts, type TS } from '../typescript.js';
import type { ComponentTable } from './components.js';
import { DependencyReader, type Dependencies, type Dependency } from './dependencies.js';
import { diagnosticAt } from './problems.js';
import { isServerCode } from './server-classes.js';
import type { ServerInjection } from './server-injection.js';
import { ownLifetime, type Services } from './services.js';

/** A dependency, with the class that declares it, which may be an ancestor of the one being made. */
type Edge = Dependency & { declarer: ClassInfo };

/** The classes that a container makes on both sides, and what each needs. All of it is checked. */
export class Injection {
  readonly dependencies = new Map<ClassInfo, Dependencies>();
  /** Errors that count only if the browser gets the file. */
  readonly browserErrors = new Map<string, Diagnostic[]>();
  /** For each class that was checked, the way from it to a scoped service, if there is one. */
  readonly #scopedPaths = new Map<ClassInfo, string[] | undefined>();

  constructor(
    private readonly classes: ClassIndex,
    private readonly components: ComponentTable,
    private readonly services: Services,
    private readonly stores: StoreTable,
    private readonly onServer: ServerInjection,
    private readonly diagnostics: Diagnostic[],
  ) {
    const all = classes.all();
    const decorated = all.filter(
      (info) => !info.isAbstract && (ownLifetime(info) ?? findDecorator(info, 'Provides')),
    );
    const passed = [...classes.graph.modules.values()].flatMap((module) =>
      this.#passedAsServices(module),
    );
    for (const root of components.byClass.keys()) this.#visit(root, []);
    for (const root of [...services.startUp, ...services.entries.values()]) this.#visit(root, []);
    for (const root of [...passed, ...decorated]) {
      if (isServerCode(root.module)) onServer.add(root);
    }
    // What the server has asked for may rely on its bindings. A component's use of it is checked.
    for (const root of passed) if (!isServerCode(root.module)) this.#visit(root, []);
    for (const root of decorated) if (!onServer.dependencies.has(root)) this.#visit(root, []);
    // A guard or an interceptor may also reach its place through a variable.
    for (const info of all) if (this.#mayBePassed(info)) this.#visit(info, []);
  }

  /** Whether an instance would be stale on the next page. */
  dependsOnPage(info: ClassInfo): boolean {
    const readsRoute = (edge: Edge): boolean =>
      edge.kind === 'route-parameter' ||
      (edge.kind === 'built-in' && edge.exportName === 'HttpRequest');
    return Boolean(this.#scopedPaths.get(info)) || this.edgesOf(info).some(readsRoute);
  }

  edgesOf(info: ClassInfo): Edge[] {
    // What a store needs stays on the server.
    if (this.stores.declared.has(info)) return [];
    const lineage = this.classes.lineageThroughMixins(info);
    const isComponent =
      this.components.byClass.has(info) || this.classes.extendsBuiltIn(info, 'BaseComponent');
    const declared = lineage.map((declarer) => {
      if (!this.dependencies.has(declarer)) {
        const consumer = isComponent ? 'component' : 'service';
        const reader = new DependencyReader(declarer, consumer, this.classes, this.diagnostics);
        this.dependencies.set(declarer, reader.ofClass());
      }
      return { declarer, ...this.dependencies.get(declarer)! };
    });
    const nearest = (list: 'ofConstructor' | 'ofInit'): Edge[] => {
      const found = declared.find((candidate) => candidate[list]);
      return (
        found?.[list]?.map((dependency) => ({ ...dependency, declarer: found.declarer })) ?? []
      );
    };
    const fields = declared.flatMap(({ declarer, ofFields }) =>
      ofFields.map((field) => ({ ...field, declarer })),
    );
    return [...nearest('ofConstructor'), ...nearest('ofInit'), ...fields];
  }

  #visit(info: ClassInfo, path: ClassInfo[]): string[] | undefined {
    if (this.#scopedPaths.has(info)) return this.#scopedPaths.get(info);
    if (this.classes.graph.storeFiles.has(info.file)) return void this.onServer.add(info);
    let scopedPath: string[] | undefined;
    for (const edge of this.edgesOf(info)) {
      const found = this.#visitEdge(edge, [...path, info]);
      if (found && this.services.lifetimeOf(info) === 'singleton') {
        const chain = [info.name, ...found].join(' → ');
        this.diagnostics.push(
          diagnosticAt('injection_lifetime', { chain }, edge.node, edge.declarer.module),
        );
      } else scopedPath ??= found;
    }
    this.#scopedPaths.set(info, scopedPath);
    return scopedPath;
  }

  #visitEdge(edge: Edge, path: ClassInfo[]): string[] | undefined {
    const chainTo = (...end: string[]): string =>
      [...path.map(({ name }) => name), ...end].join(' → ');
    const problem = (code: DiagnosticCode, details: Details): Diagnostic =>
      diagnosticAt(code, details, edge.node, edge.declarer.module);
    const refuse = (code: DiagnosticCode, details: Details): undefined =>
      void this.diagnostics.push(problem(code, details));

    if (edge.kind === 'invalid')
      return refuse('injection_type', { name: edge.type, reason: edge.reason, chain: chainTo() });
    const { file } = edge.declarer;
    const keepFromBrowser = (name: string): void => {
      const error = problem('injection_server_only', { name, chain: chainTo(name) });
      this.browserErrors.set(file, [...(this.browserErrors.get(file) ?? []), error]);
    };
    if (edge.kind === 'library') keepFromBrowser(edge.exportName);
    if (edge.kind !== 'service') return undefined;
    const target = this.services.implementationOf(edge.token);
    for (const { name, exportName, file: home } of [edge.token, target]) {
      if (!exportName && home !== file) return refuse('class_not_exported', { name });
    }
    const store = this.stores.byClass.get(target);
    if (store && !isServerOnly(target.file)) {
      if (!isServerCode(edge.declarer.module)) this.stores.shipped.add(store);
      return undefined;
    }
    const isBesideStore = !target.isAbstract && this.classes.graph.storeFiles.has(target.file);
    if (
      isBesideStore ||
      isServerOnly(target.file) ||
      [...target.module.dependencies].some(isServerOnly)
    ) {
      if (target.file !== file) keepFromBrowser(target.name);
      return void this.onServer.add(target);
    }
    // The nearest enclosing component made it, if any did.
    if (edge.scope === 'parent') return undefined;
    if (target.isAbstract)
      return refuse('injection_unbound', { name: target.name, chain: chainTo() });
    if (path.includes(target)) return refuse('injection_cycle', { chain: chainTo(target.name) });

    const beyond = this.#visit(target, path);
    if ((edge.scope ?? this.services.lifetimeOf(target)) === 'scoped') return [target.name];
    return beyond && [target.name, ...beyond];
  }

  /** The classes named in `@Guards(…)`, `.guard(…)` and `.withInterceptor(…)`. */
  #passedAsServices(module: Module): ClassInfo[] {
    const takers = ['Guards', 'guard', 'withInterceptor'];
    const found: ClassInfo[] = [];
    const visit = (node: TS.Node): void => {
      if (ts.isCallExpression(node)) {
        const callee = ts.isPropertyAccessExpression(node.expression)
          ? node.expression.name
          : node.expression;
        if (ts.isIdentifier(callee) && takers.includes(callee.text)) {
          found.push(
            ...node.arguments.flatMap((argument) => this.classes.lookUp(argument, module) ?? []),
          );
        }
      }
      ts.forEachChild(node, visit);
    };
    if (takers.some((name) => module.names.has(name))) visit(module.syntax);
    return found.filter(({ isAbstract }) => !isAbstract);
  }

  #mayBePassed(info: ClassInfo): boolean {
    if (this.#scopedPaths.has(info) || info.isAbstract || isServerCode(info.module)) return false;
    if (!this.classes.members(info).some(({ name }) => name === 'check' || name === 'intercept'))
      return false;
    const constructorOf = (declarer: ClassInfo): Dependency[] | undefined =>
      new DependencyReader(declarer, 'service', this.classes, []).ofClass().ofConstructor;
    const ofConstructor =
      this.classes.lineageThroughMixins(info).map(constructorOf).find(Boolean) ?? [];
    return ofConstructor.every(
      (need) =>
        need.kind === 'built-in' ||
        need.kind === 'omitted' ||
        (need.kind === 'service' &&
          this.services.lifetimeOf(this.services.implementationOf(need.token))),
    );
  }
}
