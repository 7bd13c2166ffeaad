import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Start } from '../../../../runtime-server/src/development/messages.js';
import { CommandError } from '../../command.js';
import { within } from '../within.js';
import { ServerProcess, type ProcessOptions, type ServerListener } from './server-process.js';

/** How long a restart waits for the requests that the old server is still answering. */
const MILLISECONDS_TO_DRAIN = 2000;
/** The page that reloads after a restart has the processor first. */
const MILLISECONDS_BEFORE_SPARE = 300;

/** The running server, and a process that is ready to be the next. */
export class Servers {
  current: ServerProcess | undefined;
  #spare: ServerProcess | undefined;
  #isClosed = false;
  readonly #answering = new Set<Promise<void>>();

  /** The project's own copy of Viewi runs the server, since that is the one the bundle imports. */
  static findProgram(root: string): string {
    try {
      return createRequire(join(root, 'package.json')).resolve('viewi/internal/watched-process');
    } catch {
      throw new CommandError(
        `Viewi is not installed in ${root}. Run this in the app's folder, after \`npm install\`.`,
      );
    }
  }

  constructor(private readonly options: ProcessOptions) {
    this.prepare();
  }

  prepare(): void {
    if (!this.#isClosed && !this.#spare?.isRunning) this.#spare = new ServerProcess(this.options);
  }

  /** Notes a request that a restart should not cut off. */
  protect(answered: Promise<void>): void {
    this.#answering.add(answered);
    void answered.then(() => this.#answering.delete(answered));
  }

  /** The old server ends first, since it may hold a lock or another port. */
  async restart(start: Start, listener: ServerListener): Promise<ServerProcess> {
    await within(MILLISECONDS_TO_DRAIN, Promise.all(this.#answering));
    await this.current?.stop();
    this.prepare();
    const next = this.#spare!;
    if (this.#isClosed) return next;
    this.current = next;
    this.#spare = undefined;
    next.start(start, listener);
    void next.started.then(() => setTimeout(() => this.prepare(), MILLISECONDS_BEFORE_SPARE));
    return next;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([this.current?.stop(), this.#spare?.stop()]);
  }
}
