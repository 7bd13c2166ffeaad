import { realpathSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { isServerOnly } from '../source/server-only.js';
import type { SourceCache } from '../source/source-cache.js';
import { ts, type TS } from '../typescript.js';
import { readModule, type Module, type ValueDeclaration } from './module.js';

const BUNDLER_RESOLUTION = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** What a name stands for once imports and re-exports are followed. */
export type Binding =
  | { kind: 'class'; module: Module; node: TS.ClassDeclaration }
  | { kind: 'alias'; module: Module; type: TS.TypeNode }
  | { kind: 'value'; module: Module; node: ValueDeclaration }
  /** All that one of the application's files exports. */
  | { kind: 'namespace'; module: Module }
  /** From a package, or from a template that has no class. */
  | { kind: 'external'; specifier: string; name: string };

/** The application's own TypeScript: the discovered files, and whatever source they import. */
export class ModuleGraph {
  readonly modules = new Map<string, Module>();
  /** The browser gets an outline in place of each of these, and none of its imports. */
  readonly storeFiles = new Set<string>();
  readonly compilerOptions: TS.CompilerOptions;
  readonly #resolved = new Map<string, string | undefined>();

  constructor(
    /** Those of the newest compilation that uses the graph, since a bundler may still add files. */
    public sources: SourceCache,
    root: string,
    private readonly packageDirectories: string[],
  ) {
    this.compilerOptions = readCompilerOptions(root);
  }

  /** Adds a file and all the source that it imports. */
  add(file: string): Module {
    const pending = [file];
    for (const next of pending) {
      if (this.modules.has(next)) continue;
      const module = readModule(this.sources.read(next));
      this.modules.set(next, module);
      const imported = [...module.imports.values()].map(({ specifier }) => specifier);
      for (const specifier of new Set([...imported, ...module.dependencies])) {
        const target = this.resolve(specifier, module);
        if (target?.endsWith('.ts')) pending.push(target);
      }
    }
    return this.modules.get(file)!;
  }

  isCompiled(file: string): boolean {
    if (!file.endsWith('.ts') || file.endsWith('.d.ts')) return false;
    const home =
      this.packageDirectories.find((directory) => file.startsWith(directory + sep)) ?? '';
    return !file.slice(home.length).split(sep).includes('node_modules');
  }

  /** The source file or template that a specifier leads to. `undefined` for a library. */
  resolve(specifier: string, from: Module): string | undefined {
    const directory = dirname(from.source.file);
    const isRelative = specifier.startsWith('.');
    const key = isRelative ? resolve(directory, specifier) : `${directory}\0${specifier}`;
    if (!this.#resolved.has(key)) {
      this.#resolved.set(key, isRelative ? findFile(key) : this.#resolveBare(specifier, from));
    }
    return this.#resolved.get(key);
  }

  /** Whether a package can be imported at run time, which one that has only types cannot. */
  hasCode(specifier: string, from: Module): boolean {
    if (isBuiltin(specifier) || /^viewi(\/|$)/.test(specifier)) return true;
    if (specifier.startsWith('.') || isAbsolute(specifier)) return false;
    const options = {
      ...BUNDLER_RESOLUTION,
      allowJs: true,
      noDtsResolution: true,
      customConditions: ['node'],
    };
    return Boolean(
      ts.resolveModuleName(specifier, from.source.file, options, ts.sys).resolvedModule,
    );
  }

  /** Looks up an identifier, or `namespace.name`, as written at the top level of `module`. */
  lookUp(name: TS.Node, module: Module): Binding | undefined {
    if (ts.isIdentifier(name)) return this.lookUpLocal(name.text, module);
    if (!ts.isQualifiedName(name) && !ts.isPropertyAccessExpression(name)) return undefined;
    const [left, right] = ts.isQualifiedName(name)
      ? [name.left, name.right]
      : [name.expression, name.name];
    const outer = this.lookUp(left, module);
    if (outer?.kind === 'namespace') return this.lookUpExport(right.text, outer.module);
    if (outer?.kind === 'external' && outer.name === '*') return { ...outer, name: right.text };
    const namespace = module.imports.get(left.getText());
    if (!namespace) return undefined;
    const { specifier, name: imported } = namespace;
    // A CommonJS package's types hang on its default export, as in `pg.Pool`.
    const isPackageType =
      imported === 'default' && ts.isQualifiedName(name) && !this.resolve(specifier, module);
    return isPackageType ? this.#follow(specifier, right.text, module, new Set()) : undefined;
  }

  /** An enum, a function or a variable, which may share its name with a type. */
  lookUpValue(
    name: TS.Node,
    module: Module,
  ): { node: ValueDeclaration; module: Module } | undefined {
    const binding = this.lookUp(name, module);
    if (binding?.kind !== 'alias') return binding?.kind === 'value' ? binding : undefined;
    const alias = binding.type.parent as TS.TypeAliasDeclaration;
    const node = binding.module.values.get(alias.name.text);
    return node && { node, module: binding.module };
  }

  lookUpLocal(name: string, module: Module, seen: Set<string> = new Set()): Binding | undefined {
    const node = module.classes.get(name);
    if (node) return { kind: 'class', module, node };
    const type = module.typeAliases.get(name);
    if (type) return { kind: 'alias', module, type };
    const imported = module.imports.get(name);
    if (imported) return this.#follow(imported.specifier, imported.name, module, seen);
    const value = module.values.get(name);
    return value && { kind: 'value', module, node: value };
  }

  lookUpExport(name: string, module: Module, seen: Set<string> = new Set()): Binding | undefined {
    const key = `${module.source.file}\0${name}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const target = module.exports.get(name);
    if (typeof target === 'string') return this.lookUpLocal(target, module, seen);
    if (target) return this.#follow(target.specifier, target.name, module, seen);
    const found = module.reexports.map((specifier) => this.#follow(specifier, name, module, seen));
    return found.find((binding) => binding && binding.kind !== 'external') ?? found.find(Boolean);
  }

  /** Whether loading `module` would load server code. */
  reachesServerCode(module: Module): boolean {
    const reached = new Set([module]);
    for (const next of reached) {
      if (isServerOnly(next.source.file)) return true;
      if (this.storeFiles.has(next.source.file)) continue;
      for (const specifier of next.dependencies) {
        if (isServerOnly(specifier)) return true;
        const target = this.modules.get(this.resolve(specifier, next) ?? '');
        if (target) reached.add(target);
      }
    }
    return false;
  }

  #follow(specifier: string, name: string, from: Module, seen: Set<string>): Binding | undefined {
    const file = this.resolve(specifier, from);
    if (!file?.endsWith('.ts')) return { kind: 'external', specifier: file ?? specifier, name };
    const module = this.add(file);
    return name === '*' ? { kind: 'namespace', module } : this.lookUpExport(name, module, seen);
  }

  #resolveBare(specifier: string, from: Module): string | undefined {
    const mayBeSource =
      this.compilerOptions.paths ??
      this.compilerOptions.baseUrl ??
      (this.packageDirectories.length > 0 || specifier[0] === '#');
    if (!mayBeSource || /^(viewi(\/|$)|node:)/.test(specifier)) return undefined;
    const options = { ...this.compilerOptions, ...BUNDLER_RESOLUTION };
    const found = ts.resolveModuleName(specifier, from.source.file, options, ts.sys).resolvedModule;
    const file = found && realpathSync.native(found.resolvedFileName);
    return file && this.isCompiled(file) ? file : undefined;
  }
}

function findFile(path: string): string | undefined {
  const candidates = [path.replace(/\.js$/, '.ts'), `${path}.ts`, join(path, 'index.ts')];
  const found = candidates.find((file) => /(?<!\.d)\.ts$|\.html$/.test(file) && isFile(file));
  return found && realpathSync.native(found);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function readCompilerOptions(root: string): TS.CompilerOptions {
  const file = join(root, 'tsconfig.json');
  if (!isFile(file)) return {};
  const { config } = ts.readConfigFile(file, (path) => ts.sys.readFile(path)) as {
    config?: unknown;
  };
  // Only the options are wanted, and listing the project's files would take far longer.
  return ts.parseJsonConfigFileContent(config ?? {}, { ...ts.sys, readDirectory: () => [] }, root)
    .options;
}
