import { dirname, extname } from 'node:path';
import type { Scanner } from '@tailwindcss/oxide';
import type { Diagnostic } from '../../../../compiler/src/index.js';
import type { Source } from '../../../../compiler/src/source/source.js';
import { diagnose, findText, readSource, type Place } from '../../build/diagnose.js';
import type { StylePlan } from '../build-styles.js';
import { stampOf } from '../read-css.js';
import type { Sheet } from '../sheet.js';
import { loadTailwind, type Library } from './library.js';

type Compiler = Awaited<ReturnType<Library['compile']>>;

/** A sheet that Tailwind compiles. Under a watcher it lasts until one of its files changes. */
export class TailwindSheet {
  /** The files of its `@source`s. */
  scanned: string[] = [];
  readonly #seen = new WeakSet<Source>();
  readonly #candidates = new Set<string>();
  #tools: { compiler: Compiler; scanner: Scanner } | undefined;
  #last: { generated: string; sheet: Sheet } | undefined;

  constructor(
    private readonly written: Sheet,
    private readonly entry: string,
  ) {}

  /** The sheet as plain CSS, with the utilities that the application names. */
  async generate(plan: StylePlan): Promise<Sheet> {
    const library = await loadTailwind(plan.project.root);
    if (!library) return this.#failed(diagnose('tailwind_missing', {}, this.#placeOf([])));
    try {
      const { compiler, scanner } = (this.#tools ??= await this.#prepare(library));
      if (/@tailwind\s+utilities/.test(this.written.css)) this.#scan(scanner, compiler, plan);
      const generated = compiler.build([...this.#candidates]);
      if (generated !== this.#last?.generated) {
        // This flattens the nesting, which some of the browsers that Tailwind supports lack.
        const css = library.optimize(generated, { minify: false }).code;
        this.#last = { generated, sheet: { ...this.written, css } };
      }
      return this.#last.sheet;
    } catch (error) {
      const reason = (error instanceof Error ? error.message : String(error)).split('\n')[0];
      const quoted = [...reason.matchAll(/[`'"]([^`'"]+)[`'"]/g)].map(([, text]) => text);
      return this.#failed(diagnose('tailwind_failed', { reason }, this.#placeOf(quoted)));
    }
  }

  async #prepare(library: Library): Promise<{ compiler: Compiler; scanner: Scanner }> {
    const compiler = await library.compile(this.written.css, {
      base: dirname(this.entry),
      onDependency: (file) => this.written.stamps.set(file, stampOf(file)),
    });
    const { root, sources } = compiler;
    const own = root && root !== 'none' ? [{ ...root, negated: false }] : [];
    return { compiler, scanner: new library.Scanner({ sources: [...own, ...sources] }) };
  }

  /** Unless `source(…)` says otherwise, the application is what was compiled, packages included. */
  #scan(scanner: Scanner, { root }: Compiler, { compilation: { program } }: StylePlan): void {
    const compiled = [
      ...program.templates.values(),
      ...program.declarations.graph.modules.values(),
    ];
    const unseen = compiled.map(({ source }) => source).filter((each) => !this.#seen.has(each));
    for (const source of unseen) this.#seen.add(source);
    const texts = (root ? [] : unseen).map(({ file, text }) => ({
      content: text,
      extension: extname(file).slice(1),
    }));
    for (const name of [...scanner.scanFiles(texts), ...scanner.scan()]) this.#candidates.add(name);
    this.scanned = scanner.files;
  }

  /** Tailwind's errors have no place, but most of them quote the text that is at fault. */
  #placeOf(quoted: string[]): Place {
    const own = [...this.written.stamps.keys()].filter((file) => !/\bnode_modules\b/.test(file));
    for (const text of quoted) {
      const file = own.find((each) => readSource(each).text.includes(text));
      if (file) return findText(file, text);
    }
    return findText(this.entry, /@(tailwind|theme|reference|apply|import)\b/);
  }

  #failed(diagnostic: Diagnostic): Sheet {
    return { ...this.written, css: '', diagnostics: [...this.written.diagnostics, diagnostic] };
  }
}
