import { createDiagnostic, type Diagnostic } from '../../../compiler/src/diagnostics/diagnostic.js';
import type { Span } from '../../../compiler/src/parse/ast.js';
import type { Source } from '../../../compiler/src/source/source.js';
import type { StyleScope } from '../../../compiler/src/styles/scope.js';
import type { StylePlan } from './build-styles.js';
import { stampOf } from './read-css.js';
import { resolveStylesheet } from './resolve.js';
import { SheetReader } from './sheet-reader.js';
import type { Sheet } from './sheet.js';
import { TailwindSheet } from './tailwind/tailwind-sheet.js';

/** By the sheet as it was read, so each goes when its files change. */
const tailwindSheets = new WeakMap<Sheet, TailwindSheet>();

/** The stylesheets of one build. Those whose files have not changed are taken from the last. */
export class Sheets {
  readonly read = new Map<string, Sheet>();
  /** Of the links in templates, and of Tailwind. */
  readonly diagnostics: Diagnostic[] = [];
  readonly sought = new Set<string>();

  constructor(
    private readonly plan: StylePlan,
    private readonly previous: ReadonlyMap<string, Sheet> | undefined,
  ) {}

  async get(files: string[], scope?: StyleScope): Promise<Sheet> {
    const key = JSON.stringify([scope?.id, files]);
    const sheet =
      this.read.get(key) ??
      this.#unchanged(key) ??
      new SheetReader(this.plan.project, scope).read(files);
    this.read.set(key, sheet);
    return sheet.needsTailwind ? this.#generate(sheet, files.at(-1)!) : sheet;
  }

  /** The file of one of a bundle's links. */
  find({ text: specifier, start }: Span, template: Source): string | undefined {
    const found = resolveStylesheet(specifier, template.file, this.plan.project, (file) =>
      this.sought.add(file),
    );
    if (found.file) return found.file;
    this.diagnostics.push(createDiagnostic(found.problem!, { specifier }, template, start));
    return undefined;
  }

  async #generate(written: Sheet, entry: string): Promise<Sheet> {
    const tailwind = tailwindSheets.get(written) ?? new TailwindSheet(written, entry);
    tailwindSheets.set(written, tailwind);
    const sheet = await tailwind.generate(this.plan);
    this.diagnostics.push(...sheet.diagnostics);
    for (const file of tailwind.scanned) this.sought.add(file);
    return sheet;
  }

  #unchanged(key: string): Sheet | undefined {
    const sheet = this.previous?.get(key);
    const isCurrent = sheet && [...sheet.stamps].every(([file, stamp]) => stampOf(file) === stamp);
    return isCurrent ? sheet : undefined;
  }
}
