import { dirname, resolve } from 'node:path';
import { Loader, type ModuleId } from '../../../compiler/src/bundler/loader.js';
import type { Target } from '../../../compiler/src/emit/shared/module-writer.js';
import {
  formatDiagnostic,
  isServerOnly,
  type Compilation,
  type Diagnostic,
} from '../../../compiler/src/index.js';
import { ownSpelling } from '../../../compiler/src/source/paths.js';
import { fromViteId, type SidedId } from './module-ids.js';
import { emitEntry, ENTRY_SUFFIX, linkViews } from './view-links.js';

export interface ViteModule {
  code: string;
  map?: string;
}

const INLINE_MAP = '//# sourceMappingURL=data:application/json;base64,';

/**
 * The modules of one compilation. Templates are compiled for both sides, but each class only once,
 * so that a test, a mounted component and a server render all mean the same class by a name.
 */
export class TestModules {
  readonly #loaders: Record<Target, Loader>;

  constructor(readonly compilation: Compilation) {
    this.#loaders = {
      client: new Loader(compilation, 'client', { allowsServerCode: true }),
      server: new Loader(compilation, 'server'),
    };
  }

  resolve(specifier: string): ModuleId | undefined {
    return this.#loaders.client.resolve(specifier);
  }

  /** `undefined` for what is no part of the application, such as a test. */
  async load(viteId: string, warn: (text: string) => void): Promise<ViteModule | undefined> {
    const { program, diagnostics } = this.compilation;
    const id = fromViteId(viteId) ?? this.#sourceId(viteId);
    if (!id) return undefined;
    if (id.suffix.startsWith(ENTRY_SUFFIX)) {
      const name = id.suffix.slice(ENTRY_SUFFIX.length);
      const component = program.declarations.components.byName.get(name)!;
      return { code: emitEntry(component, id.target, program) };
    }

    // A template's faults belong to its views, and not to the class that is made up for it.
    const isMadeUp = !id.suffix && id.path.endsWith('.html');
    const found = isMadeUp ? [] : diagnostics.filter(({ file }) => file === id.path);
    if (found.some(({ severity }) => severity === 'error')) throw this.#failure(found);
    if (found.length > 0) warn(this.#describe(found));

    const loaded = await this.#loaders[id.target].load(id);
    if (loaded?.errors) throw this.#failure(loaded.errors);
    if (!loaded) return undefined;
    const { code, map } = splitMap(loaded.code, dirname(id.path));
    return { code: id.suffix ? code : code + this.#linksOf(id.path), map };
  }

  #sourceId(viteId: string): SidedId | undefined {
    const { graph, components } = this.compilation.program.declarations;
    const path = ownSpelling(viteId.replace(/\?(v=\w+|import)$/, ''));
    if (!graph.modules.has(path) && !components.byTemplateOnly.has(path)) return undefined;
    return { path, suffix: '', target: isServerOnly(path) ? 'server' : 'client' };
  }

  #linksOf(file: string): string {
    return [...this.compilation.program.templates.keys()]
      .filter((component) => component.file === file)
      .map(linkViews)
      .join('');
  }

  #describe(diagnostics: Diagnostic[]): string {
    const { root } = this.compilation.program;
    return diagnostics.map((each) => formatDiagnostic(each, { root })).join('\n\n');
  }

  /** The frames tell where the fault is. A stack would only lead into the compiler. */
  #failure(diagnostics: Diagnostic[]): Error {
    return Object.assign(new Error(this.#describe(diagnostics)), {
      name: 'CompileError',
      stack: '',
    });
  }
}

/** Vite reads no inline map from a plugin. */
function splitMap(code: string, directory: string): ViteModule {
  const start = code.lastIndexOf(INLINE_MAP);
  if (start < 0) return { code };
  const encoded = code.slice(start + INLINE_MAP.length);
  const map = JSON.parse(Buffer.from(encoded, 'base64').toString()) as { sources: string[] };
  map.sources = map.sources.map((name) => resolve(directory, decodeURIComponent(name)));
  return { code: code.slice(0, start), map: JSON.stringify(map) };
}
