import { formatDiagnostic, type Diagnostic } from '../../../../compiler/src/index.js';
import { relativePath } from '../../../../compiler/src/source/paths.js';
import type { Failure, Problem } from '../../../../core/src/development/protocol.js';
import type { Terminal } from '../../terminal/terminal.js';
import type { Assets } from '../front/assets.js';
import { formatProblem } from './format.js';
import { withProblem } from './problem-list.js';
import { browserFrames, parseStack, serverFrames, toProblem } from './stack.js';

const RETRY = 'Save a file to start it again.';

/** What is wrong with the project now. Each problem is printed, and handed to `show`. */
export class Problems {
  #ofBuild: Problem[] = [];
  #ofServer: Problem[] = [];
  #thrown: Problem[] = [];
  readonly #ofStylesheets = new Map<string, Problem[]>();
  #printedWarnings = new Set<string>();
  #printedFromBrowser: Problem[] = [];

  constructor(
    private readonly root: string,
    private readonly terminal: Terminal,
    private readonly show: (problems: Problem[]) => void,
  ) {}

  /** Those that keep pages from being served. */
  get blocking(): Problem[] {
    return this.#ofBuild.length > 0 ? this.#ofBuild : this.#ofServer;
  }

  /** Takes the outcome of a build. A warning is printed once, however many builds find it. */
  built(diagnostics: readonly Diagnostic[]): void {
    const keyOf = ({ file, code, message }: Diagnostic): string => [file, code, message].join('\0');
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    for (const diagnostic of diagnostics) {
      const isNew =
        diagnostic.severity === 'error' || !this.#printedWarnings.has(keyOf(diagnostic));
      if (isNew) this.#printDiagnostic(diagnostic);
    }
    // A failed build may not have got as far as the last good one.
    const standing = errors.length > 0 ? this.#printedWarnings : [];
    this.#printedWarnings = new Set([...standing, ...diagnostics.map(keyOf)]);
    this.#ofBuild = errors.map((error) => this.#fromDiagnostic(error));
    this.#printedFromBrowser = [];
    this.forgetThrown();
  }

  /** A build has failed in a way that no diagnostic describes. */
  buildThrew(error: unknown): void {
    const { stack } = error as Partial<Error>;
    this.#ofBuild = [this.#print({ label: 'build failed', message: String(error), stack })];
    this.#publish();
  }

  /** A browser skips what it cannot read in a stylesheet, so these stop nothing. */
  stylesheetChecked(file: string, diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.#printDiagnostic(diagnostic);
    const problems = diagnostics.map((diagnostic) => this.#fromDiagnostic(diagnostic));
    this.#ofStylesheets.set(file, problems);
    this.#publish();
  }

  serverStarts(): void {
    this.#ofServer = [];
    this.#publish();
  }

  serverLost(reason: string): void {
    const advice = reason.includes('listened') ? 'It must listen on process.env.PORT. ' : '';
    const message = `The server ${reason}.`;
    this.#ofServer = [this.#print({ label: 'server stopped', message, fix: advice + RETRY })];
    this.#publish();
  }

  /** `causes`, if there are any, say more than the error does. */
  serverCrashed(failure: Failure, causes: readonly Diagnostic[]): void {
    for (const cause of causes) this.#printDiagnostic(cause);
    const thrown = toProblem('server stopped', failure.message, serverFrames(failure), this.root);
    this.#ofServer =
      causes.length > 0
        ? causes.map((cause) => this.#fromDiagnostic(cause))
        : [this.#print({ ...thrown, fix: RETRY })];
    this.#publish();
  }

  thrownOnServer(failure: Failure, request: string | undefined): void {
    const label = request ? `error in ${request}` : 'error on the server';
    const problem = toProblem(label, failure.message, serverFrames(failure), this.root);
    this.#thrown = withProblem(this.#thrown, this.#print(problem));
    this.#publish();
  }

  /** Gives nothing for an error of another script's, such as an extension's. */
  thrownInBrowser({ message, stack }: Failure, assets: Assets): Problem | undefined {
    const all = parseStack(stack);
    const frames = browserFrames(all, assets);
    if (all.length > 0 && frames.length === 0) return undefined;
    const problem = toProblem('error in the browser', message, frames, this.root);
    const before = this.#printedFromBrowser;
    this.#printedFromBrowser = withProblem(before, problem);
    return this.#printedFromBrowser === before ? problem : this.#print(problem);
  }

  /** The server's errors belong to the page that was asked for, and go with the next. */
  forgetThrown(): void {
    this.#thrown = [];
    this.#publish();
  }

  #publish(): void {
    this.show([...this.blocking, ...this.#thrown, ...[...this.#ofStylesheets.values()].flat()]);
  }

  #fromDiagnostic({ code, message, file, line, column, frame, fix }: Diagnostic): Problem {
    const place = `${relativePath(this.root, file)}:${line}:${column}`;
    return { label: code, message, place, frame, fix };
  }

  #printDiagnostic(diagnostic: Diagnostic): void {
    const { root, terminal } = this;
    terminal.printError(`\n${formatDiagnostic(diagnostic, { root, color: terminal.color })}\n`);
  }

  #print(problem: Problem): Problem {
    this.terminal.printError(`\n${formatProblem(problem, this.terminal.paint)}\n`);
    return problem;
  }
}
