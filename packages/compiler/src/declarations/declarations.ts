import { ClassIndex } from '../classes/class-index.js';
import { ModuleGraph } from '../classes/module-graph.js';
import { readModule } from '../classes/module.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceCache } from '../source/source-cache.js';
import { checkStoreImports } from '../stores/check-imports.js';
import { checkStoreInjection } from '../stores/check-injection.js';
import { StoreTable } from '../stores/store-table.js';
import { ComponentTable } from './components.js';
import { Injection } from './injection.js';
import { checkStaticNames } from './reserved-names.js';
import { ServerClasses } from './server-classes.js';
import { ServerInjection } from './server-injection.js';
import { Services } from './services.js';

/** All that the application's TypeScript says. No template's content has a bearing on it. */
export class Declarations {
  readonly diagnostics: Diagnostic[] = [];
  readonly graph: ModuleGraph;
  readonly classes: ClassIndex;
  readonly components: ComponentTable;
  readonly services: Services;
  readonly stores: StoreTable;
  readonly serverClasses: ServerClasses;
  readonly serverInjection: ServerInjection;
  readonly injection: Injection;

  constructor(
    private readonly files: string[],
    sources: SourceCache,
    readonly root: string,
    packageDirectories: string[],
  ) {
    this.graph = new ModuleGraph(sources, root, packageDirectories);
    for (const file of files) if (file.endsWith('.ts')) this.graph.add(file);
    this.classes = new ClassIndex(this.graph);
    this.components = new ComponentTable(files, this.classes, root, this.diagnostics);
    this.services = new Services(this.classes, this.diagnostics);
    const { classes, components, services, diagnostics } = this;
    const stores = (this.stores = new StoreTable(classes, diagnostics));
    const found = (this.serverClasses = new ServerClasses(classes, diagnostics));
    const onServer = (this.serverInjection = new ServerInjection(
      classes,
      services,
      found,
      diagnostics,
    ));
    for (const info of [...found.called.keys(), ...found.passed, ...stores.byClass.keys()])
      onServer.add(info);
    this.injection = new Injection(classes, components, services, stores, onServer, diagnostics);
    const managed = [
      ...components.byClass.keys(),
      ...this.injection.dependencies.keys(),
      ...found.called.keys(),
      ...stores.declared.keys(),
    ];
    for (const info of new Set(managed.flatMap((each) => classes.lineage(each))))
      diagnostics.push(...checkStaticNames(info));
    checkStoreInjection(this);
    checkStoreImports(this);
    this.diagnostics.unshift(
      ...[...this.graph.modules.values()].flatMap(({ problems }) => problems),
    );
  }

  /** Whether these are still the files, and none of the TypeScript has changed. */
  isCurrent(files: string[], sources: SourceCache): boolean {
    if (
      files.length !== this.files.length ||
      files.some((file, index) => file !== this.files[index])
    )
      return false;
    try {
      return [...this.graph.modules].every(
        ([file, module]) => readModule(sources.read(file)) === module,
      );
    } catch {
      // An imported file from outside the application's folder has gone.
      return false;
    }
  }
}
