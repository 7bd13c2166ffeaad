import { createDiagnostic, type Diagnostic } from '../../../compiler/src/diagnostics/diagnostic.js';
import type { Span } from '../../../compiler/src/parse/ast.js';
import type { Source } from '../../../compiler/src/source/source.js';
import type { StyleScope } from '../../../compiler/src/styles/scope.js';
import type { Project } from '../config/project.js';
import { stampOf } from './read-css.js';
import { resolveStylesheet } from './resolve.js';
import { SheetReader } from './sheet-reader.js';
import type { Sheet } from './sheet.js';

/** The stylesheets of one build. Those whose files have not changed are taken from the last. */
export class Sheets {
  readonly read = new Map<string, Sheet>();
  /** Of the links in templates. */
  readonly diagnostics: Diagnostic[] = [];
  readonly sought = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly previous: ReadonlyMap<string, Sheet> | undefined,
  ) {}

  get(files: string[], scope?: StyleScope): Sheet {
    const key = JSON.stringify([scope?.id, files]);
    const sheet =
      this.read.get(key) ??
      this.#unchanged(key) ??
      new SheetReader(this.project, scope).read(files);
    this.read.set(key, sheet);
    return sheet;
  }

  /** The file of one of a bundle's links. */
  find({ text: specifier, start }: Span, template: Source): string | undefined {
    const found = resolveStylesheet(specifier, template.file, this.project, (file) =>
      this.sought.add(file),
    );
    if (found.file) return found.file;
    this.diagnostics.push(createDiagnostic(found.problem!, { specifier }, template, start));
    return undefined;
  }

  #unchanged(key: string): Sheet | undefined {
    const sheet = this.previous?.get(key);
    const isCurrent = sheet && [...sheet.stamps].every(([file, stamp]) => stampOf(file) === stamp);
    return isCurrent ? sheet : undefined;
  }
}
