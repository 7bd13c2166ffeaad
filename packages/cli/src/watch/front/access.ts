import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { Terminal } from '../../terminal/terminal.js';

const MAX_HINTS = 10;

/** Decides who may hear from the watcher itself, whose messages quote the project's source. */
export class Access {
  readonly #names: string[];
  readonly #hinted = new Set<string>();

  /** A name that starts with a dot stands for that domain and all under it. */
  constructor(
    names: readonly string[],
    private readonly terminal: Terminal,
  ) {
    this.#names = ['.localhost', ...names].map((name) => name.toLowerCase());
  }

  /** Any other name could be a stranger's, which its owner has pointed at this machine. */
  knowsHost(request: IncomingMessage): boolean {
    const name = hostOf(request)?.hostname;
    if (!name) return false;
    const matches = (known: string): boolean =>
      known.startsWith('.') ? `.${name}`.endsWith(known) : name === known;
    return isIP(name.replace(/^\[|\]$/g, '')) > 0 || this.#names.some(matches);
  }

  /** For the watcher's own endpoints, which only the pages that it serves may use. */
  admits(request: IncomingMessage): boolean {
    const { origin, 'sec-fetch-site': site = 'none' } = request.headers;
    if (!this.knowsHost(request) || (site !== 'same-origin' && site !== 'none')) return false;
    if (origin === undefined) return true;
    return URL.canParse(origin) && new URL(origin).host === hostOf(request)!.host;
  }

  /** Says once why the pages of a host do not follow edits. */
  hint(request: IncomingMessage): void {
    const name = hostOf(request)?.hostname;
    if (!name || this.#hinted.has(name) || this.#hinted.size >= MAX_HINTS) return;
    this.#hinted.add(name);
    this.terminal.printError(
      `Pages on ${name} get no live updates. If that name is yours, add it to --allow-hosts.`,
    );
  }
}

function hostOf({ headers: { host = '' } }: IncomingMessage): URL | undefined {
  const isPlain = /^[\w.:[\]-]+$/.test(host) && URL.canParse(`http://${host}`);
  return isPlain ? new URL(`http://${host}`) : undefined;
}
