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
import { toJavaScript, type Loaded } from './to-javascript.js';

export interface LoaderOptions {
  /** The components that routes lead to. A dynamic tag can never name one. */
  pages?: readonly string[];
}

/** A generated module is known by a file, for source maps and for resolving its imports. */
export interface ModuleId {
  path: string;
  suffix: string;
}

const VIEW_SUFFIX = '?view=';
const TABLE_SUFFIX = '?table=';

/** Output by the code that went in, for as long as its source is in use. */
const transformed = new WeakMap<Source, Map<string, { input: string; output: Promise<Loaded> }>>();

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
  async load({ path, suffix }: ModuleId): Promise<Loaded | undefined> {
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

  #view(component: Component): Promise<Loaded> | Loaded {
    const { source, diagnostics } = this.#program.templates.get(component)!;
    if (hasErrors(diagnostics)) return { errors: diagnostics };
    const emit = this.target === 'server' ? emitServerView : emitClientView;
    return this.#transform(
      resolveMarks(emit(component, this.#program), source),
      source,
      component.name,
    );
  }

  #module(module: Module): Promise<Loaded> | Loaded {
    const { browserErrors } = this.#program.declarations.injection;
    const errors = [
      ...module.problems,
      ...((this.target === 'client' && browserErrors.get(module.source.file)) || []),
    ];
    return errors.length > 0
      ? { errors }
      : this.#transform(emitModule(module, this.target, this.#program), module.source, '');
  }

  #transform(mapped: MappedCode, source: Source, variant: string): Promise<Loaded> {
    let known = transformed.get(source);
    if (!known) transformed.set(source, (known = new Map()));
    const key = `${this.target} ${variant}`;
    if (known.get(key)?.input !== mapped.code) {
      known.set(key, {
        input: mapped.code,
        output: toJavaScript(mapped, source, this.#program.declarations.graph.compilerOptions),
      });
    }
    return known.get(key)!.output;
  }
}
