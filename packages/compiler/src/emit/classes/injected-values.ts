import type { ClassInfo } from '../../classes/class-index.js';
import type { Dependency } from '../../declarations/dependencies.js';
import type { Services } from '../../declarations/services.js';
import { quote, type ModuleWriter, type Target } from '../shared/module-writer.js';

/** Writes the expressions that get one class's dependencies from the container. */
export class InjectedValues {
  hasProxy: boolean = false;
  /** The names of the parameters that the expressions read. */
  readonly container: string;
  readonly link: string;

  constructor(
    private readonly info: ClassInfo,
    private readonly target: Target,
    private readonly services: Services,
    private readonly module: ModuleWriter,
  ) {
    this.container = module.free('$container');
    this.link = module.free('$link');
  }

  of(dependency: Dependency): string {
    const value = this.#lookUp(dependency);
    if (!dependency.isProxy || this.target !== 'server') return value;
    this.hasProxy = true;
    const name = quote(`${this.info.name}'s "${dependency.name}"`);
    return `${this.module.runtime}.createProxy(${name}, (${this.container}) => ${value})`;
  }

  #lookUp(dependency: Dependency): string {
    const { container, module, target } = this;
    const { runtime } = module;
    const name = quote(dependency.name);
    switch (dependency.kind) {
      case 'route-parameter': {
        const { type, hasDefault, literals } = dependency;
        const allowed = literals ? `, [${literals.join(', ')}]` : '';
        return `${runtime}.routeParameter(${container}, ${name}, ${quote(type)}, ${hasDefault}${allowed})`;
      }
      case 'service': {
        const made = this.services.implementationOf(dependency.token);
        return this.#get(dependency, this.#reference(dependency.token), this.#reference(made));
      }
      case 'built-in': {
        const token = module.import(dependency.specifier, dependency.exportName);
        return this.#get(dependency, token, token);
      }
      case 'library': {
        // Importing the name itself would fail if it is an interface's.
        const namespace = module.import(dependency.specifier, '*', 'library');
        const exported = quote(dependency.exportName);
        if (target === 'client') return `${container}.get(${namespace}[${exported}])`;
        return `${runtime}.libraryClass(${container}, ${namespace}, ${exported}, ${name}, ${dependency.isOptional})`;
      }
      case 'invalid': {
        const problem = `${this.info.name} takes "${dependency.name}", which cannot be injected: ${dependency.reason}. Bind ${this.info.name} to a factory.`;
        return target === 'server' ? `${container}.refuse(${quote(problem)})` : 'undefined';
      }
      case 'omitted':
        return 'undefined';
    }
  }

  #get({ scope, name }: Dependency, token: string, made: string): string {
    const { container, link } = this;
    const { runtime } = this.module;
    if (scope === 'parent') return `${runtime}.findProvided(${link}.enclosing, ${token})`;
    if (scope === 'component')
      return `${runtime}.provideAt(${link}, ${token}, ${container}.create(${made}))`;
    const lifetime = scope ? quote(scope) : 'undefined';
    // An injector is told the parameter's name.
    if (this.target === 'server')
      return `${container}.get(${token}, ${made}, ${lifetime}, ${quote(name)})`;
    if (scope) return `${container}.get(${token}, ${made}, ${lifetime})`;
    return `${container}.get(${made === token ? token : `${token}, ${made}`})`;
  }

  /** A class that is named by `import type` has no value in the file, so each gets its own import. */
  #reference(other: ClassInfo): string {
    return other.file === this.info.file ? other.name : this.module.importClass(other);
  }
}
