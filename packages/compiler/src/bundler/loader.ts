import { join } from 'node:path';
import type { Module } from '../classes/module.js';
import type { Compilation } from '../compilation.js';
import type { Component } from '../declarations/components.js';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { emitModule, emitTemplateClass } from '../emit/classes/module.js';
import { NAMES_MODULE } from '../emit/client/component.js';
import { emitClientView } from '../emit/client/view.js';
import { emitServerView } from '../emit/server/view.js';
import { VIEW_PREFIX, type Target } from '../emit/shared/module-writer.js';
import { resolveMarks, type MappedCode } from '../emit/shared/source-map.js';
import { emitNameTable, emitSetup, emitViewTable } from '../emit/tables.js';
import type { Program } from '../link/program.js';
import type { Source } from '../source/source.js';
import { emitBrowserStores } from '../stores/browser-module.js';
import { TypedModule, type Loaded } from './typed-module.js';
import { VIEW_SUFFIX } from './view-suffix.js';

export interface LoaderOptions {
  /** The components that routes lead to. A dynamic tag can never name one. */
  pages?: readonly string[];
  /** Lets a class for the browser inject a server-only service, as it may under test. */
  allowsServerCode?: boolean;
}

/** A generated module is known by a file, for source maps and for resolving its imports. */
export interface ModuleId {
  path: string;
  suffix: string;
}

const TABLE_SUFFIX = '?table=';

/** What was last emitted from a source, for as long as that is in use. */
const emitted = new WeakMap<Source, Map<string, { text: string; module: TypedModule }>>();

/** Gives the JavaScript of the application's modules, for any bundler. */
export class Loader {
  readonly #program: Program;

  constructor(
    compilation: Compilation,
    private readonly target: Target,
    private readonly options: LoaderOptions = {},
  ) {
    this.#program = compilation.program;
  }

  /** For a specifier that starts with `viewi:`. */
  resolve(specifier: string): ModuleId | undefined {
    if (['viewi:views', 'viewi:setup', NAMES_MODULE].includes(specifier)) {
      const name = specifier.slice('viewi:'.length);
      return { path: join(this.#program.root, `${name}.viewi`), suffix: TABLE_SUFFIX + name };
    }
    const component = specifier.startsWith(VIEW_PREFIX)
      ? this.#component(specifier.slice(VIEW_PREFIX.length))
      : undefined;
    return component && { path: component.templateFile, suffix: VIEW_SUFFIX + component.name };
  }

  /** `undefined` for a file that is not the compiler's to load. */
  async load(id: ModuleId): Promise<Loaded | undefined> {
    const module = this.emit(id);
    return module instanceof TypedModule ? module.toJavaScript() : module;
  }

  /** As `load`, but it leaves the types in. */
  emit({ path, suffix }: ModuleId): TypedModule | Loaded | undefined {
    const { graph, components } = this.#program.declarations;
    if (suffix.startsWith(TABLE_SUFFIX))
      return { code: this.#table(suffix.slice(TABLE_SUFFIX.length)) };
    if (suffix.startsWith(VIEW_SUFFIX))
      return this.#view(this.#component(suffix.slice(VIEW_SUFFIX.length))!);
    const classless = components.byTemplateOnly.get(path);
    if (classless) return { code: emitTemplateClass(classless, this.target, this.#program) };
    return graph.isCompiled(path) ? this.#module(graph.add(path)) : undefined;
  }

  #component(name: string): Component | undefined {
    return this.#program.declarations.components.byName.get(name);
  }

  #table(name: string): string {
    const { pages = [] } = this.options;
    if (name === 'setup') return emitSetup(this.#program);
    return name === 'views'
      ? emitViewTable(this.#program, pages)
      : emitNameTable(this.#program, pages);
  }

  #view(component: Component): TypedModule | Loaded {
    const { source, diagnostics } = this.#program.templates.get(component)!;
    if (hasErrors(diagnostics)) return { errors: diagnostics };
    const emit = this.target === 'server' ? emitServerView : emitClientView;
    const isPage = this.#program.hasScopedStyles && this.options.pages?.includes(component.name);
    const marked = emit(component, this.#program, isPage);
    return this.#remember(source, component.name, marked, () => resolveMarks(marked, source));
  }

  #module(module: Module): TypedModule | Loaded {
    const { declarations } = this.#program;
    const { browserErrors } = declarations.injection;
    const isGuarded = this.target === 'client' && !this.options.allowsServerCode;
    if (isGuarded && declarations.graph.storeFiles.has(module.source.file))
      return { code: emitBrowserStores(module, declarations) };
    const errors = [
      ...module.problems,
      ...((isGuarded && browserErrors.get(module.source.file)) || []),
    ];
    if (errors.length > 0) return { errors };
    const mapped = emitModule(module, this.target, this.#program);
    return this.#remember(module.source, '', mapped.code, () => mapped);
  }

  #remember(source: Source, variant: string, text: string, map: () => MappedCode): TypedModule {
    let known = emitted.get(source);
    if (!known) emitted.set(source, (known = new Map()));
    const key = `${this.target} ${variant}`;
    if (known.get(key)?.text !== text) {
      const { compilerOptions } = this.#program.declarations.graph;
      known.set(key, { text, module: new TypedModule(map(), source, compilerOptions) });
    }
    return known.get(key)!.module;
  }
}
