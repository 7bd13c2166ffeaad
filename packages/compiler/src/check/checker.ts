import { relative, resolve, sep } from 'node:path';
import type { Compilation } from '../compilation.js';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { ts, type TS } from '../typescript.js';
import { Appendices } from './appendices.js';
import { HELPERS, HELPERS_FILE } from './helpers.js';
import { ProgramHost } from './program/host.js';
import { readSettings, type Settings } from './program/settings.js';
import { translate } from './translate.js';
import { writeTemplate } from './write/template.js';

/**
 * Type-checks a project. Each template is written as a TypeScript function at the end of its class's
 * file, in memory, and the errors in that function are traced back to the template. A later run of
 * one checker repeats only the work that the changes affect.
 */
export class Checker {
  #host: ProgramHost | undefined;
  #builder: TS.SemanticDiagnosticsBuilderProgram | undefined;

  /** The project's files that the last run read, wherever they are. */
  get files(): string[] {
    const all = this.#builder?.getSourceFiles() ?? [];
    return all.map(({ fileName }) => resolve(fileName)).filter((file) => this.#host!.isOwn(file));
  }

  /** The compilation's own diagnostics, and then those of the types. */
  check(compilation: Compilation, appDirectory: string): Diagnostic[] {
    const { program, diagnostics } = compilation;
    const { modules } = program.declarations.graph;
    // The types of a file that cannot be read would give errors everywhere else.
    if ([...modules.values()].some(({ problems }) => problems.length > 0)) return diagnostics;

    const isOwn = (file: string): boolean =>
      !relative(program.root, file).split(sep).includes('node_modules');
    const appendices = new Appendices(program);
    for (const [component, template] of program.templates) {
      if (isOwn(component.file) && !hasErrors(template.diagnostics))
        writeTemplate(component, appendices);
    }
    const texts = appendices.finish().set(resolve(program.root, HELPERS_FILE), HELPERS);
    const settings = readSettings(program.root, appDirectory);
    const files = new Set([...settings.files, ...modules.keys(), ...texts.keys()]);

    this.#host = new ProgramHost(program.root, texts, isOwn, this.#host);
    const found = this.#diagnose(this.#host, [...files].filter(isOwn), settings);
    return [...diagnostics, ...translate(found, appendices, settings.file)];
  }

  #diagnose(host: ProgramHost, files: string[], settings: Settings): TS.Diagnostic[] {
    const builder = (this.#builder = ts.createSemanticDiagnosticsBuilderProgram(
      files,
      settings.options,
      host.forOptions(settings.options),
      this.#builder,
      settings.errors,
      settings.references,
    ));
    const isOwn = ({ file }: TS.Diagnostic): boolean => !file || host.isOwn(file.fileName);

    return [
      ...builder.getConfigFileParsingDiagnostics(),
      ...builder.getOptionsDiagnostics(),
      ...builder.getGlobalDiagnostics(),
      ...builder.getSyntacticDiagnostics().filter(isOwn),
      ...builder.getSemanticDiagnostics().filter(isOwn),
    ];
  }
}
