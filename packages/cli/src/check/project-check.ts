import { realpathSync } from 'node:fs';
import { Checker } from '../../../compiler/src/check/checker.js';
import { compile, type Compilation, type Diagnostic } from '../../../compiler/src/index.js';
import { BuildError } from '../build/build-error.js';
import { counted, printDiagnostics } from '../build/report.js';
import { loadProject } from '../config/load-project.js';
import type { Project } from '../config/project.js';
import type { Terminal } from '../terminal/terminal.js';

export interface CheckResult {
  hasPassed: boolean;
  summary: string;
}

/** Checks one project, as often as asked, and prints what it finds. */
export class ProjectCheck {
  readonly root: string;
  readonly #checker = new Checker();
  #project: Project | undefined;
  #compilation: Compilation | undefined;

  constructor(
    directory: string,
    private readonly terminal: Terminal,
  ) {
    this.root = realpathSync.native(directory);
  }

  get project(): Project | undefined {
    return this.#project;
  }

  /** The source files that the last run read. */
  get files(): string[] {
    const templates = this.#compilation?.components.map(({ templateFile }) => templateFile) ?? [];
    return [...this.#checker.files, ...templates];
  }

  /** Has the next run read the configuration again. */
  forgetSettings(): void {
    this.#project = this.#compilation = undefined;
  }

  async run(): Promise<CheckResult> {
    const diagnostics = await this.#diagnose();
    printDiagnostics(this.terminal, diagnostics, this.root);
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const warnings = diagnostics.length - errors;
    const found = [
      errors > 0 ? counted(errors, 'error') : 'no errors',
      ...(warnings > 0 ? [counted(warnings, 'warning')] : []),
    ].join(' and ');
    const components = this.#compilation?.components.length;
    const summary =
      components === undefined
        ? `Found ${found}.`
        : `Checked ${counted(components, 'component')} and found ${found}.`;
    return { hasPassed: errors === 0, summary };
  }

  async #diagnose(): Promise<Diagnostic[]> {
    try {
      const { root, appDirectory, use } = (this.#project ??= await loadProject(this.root));
      this.#compilation = compile({ root, appDirectory, use, previous: this.#compilation });
      return this.#checker.check(this.#compilation, appDirectory);
    } catch (error) {
      if (error instanceof BuildError) return error.diagnostics;
      throw error;
    }
  }
}
