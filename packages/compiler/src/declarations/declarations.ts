import { ClassIndex } from '../classes/class-index.js';
import { ModuleGraph } from '../classes/module-graph.js';
import { readModule } from '../classes/module.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceCache } from '../source/source-cache.js';
import { ComponentTable } from './components.js';
import { Injection } from './injection.js';
import { Services } from './services.js';

/** All that the application's TypeScript says. No template's content has a bearing on it. */
export class Declarations {
  readonly diagnostics: Diagnostic[] = [];
  readonly graph: ModuleGraph;
  readonly classes: ClassIndex;
  readonly components: ComponentTable;
  readonly services: Services;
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
    this.injection = new Injection(this.classes, this.components, this.services, this.diagnostics);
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
