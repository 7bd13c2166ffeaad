import { relativePath } from '../../../compiler/src/source/paths.js';
import { counted } from '../build/report.js';
import type { Project } from '../config/project.js';
import type { Terminal } from '../terminal/terminal.js';

const WITHOUT_SERVER = `Serving the app without a server of yours: routes and middleware that your own host adds are missing.
To run your server too, name its file in viewi.config.ts, as in server: 'src/server.ts'.`;

/** The terminal's one line for each save. */
export class Journal {
  #url: string | undefined;
  #lacksServer = false;

  constructor(
    private readonly root: string,
    private readonly terminal: Terminal,
  ) {}

  /** Prints the address when there is first something to see there, and if it changes. */
  announce(url: string, isWorking: boolean): void {
    if (url === this.#url) return;
    const { paint, print } = this.terminal;
    const time = !this.#url && isWorking ? `Ready in ${duration(performance.now())}. ` : '';
    this.#url = url;
    print(
      `${paint('green', 'Watching')} on ${paint('cyan', url)}  ${paint('dim', `${time}Ctrl-C stops it.`)}`,
    );
  }

  /** Says so when the app starts to be served without a host, whose routes would be missed. */
  opened({ serverFile }: Project): void {
    if (!serverFile && !this.#lacksServer) this.terminal.print(WITHOUT_SERVER);
    this.#lacksServer = !serverFile;
  }

  done(
    files: readonly string[],
    outcome: 'updated' | 'reloaded' | 'restarted',
    since: number,
  ): void {
    const { paint } = this.terminal;
    this.#note(
      files,
      `${paint('green', outcome)} ${paint('dim', `in ${duration(performance.now() - since)}`)}`,
    );
  }

  failed(files: readonly string[], errors: number): void {
    this.#note(
      files,
      `${this.terminal.paint('red', counted(errors, 'error'))}, waiting for a save`,
    );
  }

  #note(files: readonly string[], outcome: string): void {
    if (files.length === 0) return;
    const { paint, print } = this.terminal;
    const others = files.length > 1 ? ` and ${files.length - 1} more` : '';
    const time = new Date().toTimeString().slice(0, 8);
    print(`${paint('dim', time)} ${relativePath(this.root, files[0])}${others}: ${outcome}`);
  }
}

function duration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.round(milliseconds)} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;
}
