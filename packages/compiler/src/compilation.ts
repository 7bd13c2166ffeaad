import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { carryOver } from './analyse/carry-over.js';
import { analyseTemplate, type Template } from './analyse/template.js';
import type { ClassInfo } from './classes/class-index.js';
import type { Component } from './declarations/components.js';
import { Declarations } from './declarations/declarations.js';
import type { BuiltInService } from './declarations/dependencies.js';
import { createDiagnostic, reporter, type Diagnostic } from './diagnostics/diagnostic.js';
import { classId } from './emit/classes/module.js';
import { checkNesting } from './link/nesting.js';
import { Program } from './link/program.js';
import { findRecursion } from './link/recursion.js';
import { checkTags } from './link/tags.js';
import { discoverSources, findPackageSources } from './source/discover.js';
import { SourceCache } from './source/source-cache.js';

/** The options of `compile`. */
export interface CompileOptions {
  /** The project's folder. */
  root: string;
  /** Where its components are, `app` by default. */
  appDirectory?: string;
  /** Packages whose components join the application's. */
  use?: readonly string[];
  /** @internal Adds hydration warnings, and keeps each template independent of the others. */
  development?: boolean;
  /** @internal An earlier compilation of the same project, to reuse what has not changed. */
  previous?: Compilation;
  /** @internal With `previous`: the only files that can have changed, come or gone. Others are not read again. */
  changed?: Iterable<string>;
}

/** Reads and checks every class and template. Code is emitted later, as a bundler asks for it. */
export function compile(options: CompileOptions): Compilation {
  return new Compilation(options);
}

/** What the compiler found in a project. */
export class Compilation {
  /** Every error and warning, in the order of the files. */
  readonly diagnostics: Diagnostic[] = [];
  /** @internal */
  readonly program: Program;
  readonly #sources: SourceCache;
  readonly #files: string[];
  readonly #checked = new Map<Component, Diagnostic[]>();
  #byId: Map<string, Component> | undefined;

  /** @internal */
  constructor({
    appDirectory = 'app',
    use = [],
    development = false,
    previous,
    changed: changedFiles,
    ...options
  }: CompileOptions) {
    const root = realpathSync.native(options.root);
    const changed = changedFiles && [...changedFiles];
    const sources = (this.#sources = new SourceCache(previous && previous.#sources, changed));
    const packages = use.flatMap(
      (name) => findPackageSources(name, root) ?? this.#refusePackage(name, root),
    );
    const files = (this.#files =
      previous && changed && packages.length === 0 && previous.#stillHas(changed)
        ? previous.#files
        : [
            ...new Set(
              [resolve(root, appDirectory), ...packages].flatMap((directory) =>
                discoverSources(directory),
              ),
            ),
          ]);

    const before = previous?.program.declarations.isCurrent(files, sources)
      ? previous.program
      : undefined;
    const declarations = before?.declarations ?? new Declarations(files, sources, root, packages);
    declarations.graph.sources = sources;
    if (before) this.#byId = previous!.#byId;
    const old = previous?.program;
    const analysed =
      before?.templates ?? (old && carryOver(old.templates, old.declarations, declarations));
    const templates = new Map<Component, Template>();
    for (const component of declarations.components.byName.values()) {
      const decoded = sources.read(component.templateFile);
      const known = analysed?.get(component);
      templates.set(
        component,
        known?.source === decoded.source
          ? known
          : analyseTemplate(decoded, component, declarations),
      );
    }
    this.program = new Program(root, development, declarations, templates);

    this.diagnostics.push(...declarations.diagnostics, ...findRecursion(this.program));
    // A template's check looks only at itself and at the templates that it uses.
    const stale = this.program.withUsers(
      (each) => templates.get(each) !== before?.templates.get(each),
    );
    for (const component of templates.keys()) {
      const found = stale.has(component)
        ? this.#check(component)
        : previous!.#checked.get(component)!;
      this.#checked.set(component, found);
      this.diagnostics.push(...found);
    }
    this.diagnostics = distinct(this.diagnostics);
  }

  /** `file` is that of the class, or the template's if there is no class. */
  get components(): { name: string; file: string; templateFile: string }[] {
    return [...this.program.templates.keys()];
  }

  /** @internal */
  get classes(): ClassInfo[] {
    return this.program.declarations.classes.all();
  }

  /** @internal The component that renders the class with this `$id`. */
  componentOfClass(id: string): Component | undefined {
    const { root, declarations, templates } = this.program;
    this.#byId ??= new Map(
      [...templates.keys()].map((component) => [
        classId(root, component.file, component.info?.exportName ?? 'default'),
        component,
      ]),
    );
    const component = this.#byId.get(id);
    return component && declarations.components.resolve(component);
  }

  /** @internal Whether any class is given this service. */
  injects(service: BuiltInService): boolean {
    return [...this.program.declarations.injection.dependencies.values()].some(
      ({ ofConstructor = [], ofInit = [], ofFields }) =>
        [...ofConstructor, ...ofInit, ...ofFields].some(
          (need) => need.kind === 'built-in' && need.exportName === service,
        ),
    );
  }

  /** Whether these are all sources that it had, and that are still there. */
  #stillHas(files: string[]): boolean {
    return files.every((file) => this.#files.includes(file) && existsSync(file));
  }

  #check(component: Component): Diagnostic[] {
    const { source, diagnostics } = this.program.templates.get(component)!;
    const found = [...diagnostics];
    const report = reporter(source, found);
    checkTags(component, this.program, report);
    // After a broken tag the tree is a guess, and its nesting says little.
    if (!diagnostics.some(({ code }) => code.startsWith('tag_')))
      checkNesting(component, this.program, report);
    return found.sort((a, b) => a.line - b.line || a.column - b.column);
  }

  #refusePackage(name: string, root: string): [] {
    const file = join(root, 'viewi.config.ts');
    const source = existsSync(file) ? this.#sources.read(file).source : { file, text: '' };
    const offset = source.text.indexOf(name, source.text.search(/\buse\b/));
    this.diagnostics.push(
      createDiagnostic('package_not_found', { name }, source, Math.max(0, offset - 1)),
    );
    return [];
  }
}

/** An inherited template is checked once for each class that has it, and reported once. */
function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter(({ file, line, column, code }) => {
    const key = `${file}:${line}:${column}:${code}`;
    return !seen.has(key) && seen.add(key);
  });
}
