import { fork, type ChildProcess } from 'node:child_process';
import type { Failure, ViewUpdate } from '../../../../core/src/development/protocol.js';
import type {
  LiveBuild,
  MessageToServer,
  MessageToWatcher,
  Start,
} from '../../../../runtime-server/src/development/messages.js';
import { within } from '../within.js';

const SECONDS_TO_LISTEN = 15;
const MILLISECONDS_TO_UPDATE = 5000;
const MILLISECONDS_TO_STOP = 3000;
const HAS_GROUPS = process.platform !== 'win32';

export interface ProcessOptions {
  program: string;
  root: string;
  /** What the watcher listens on: as it was given, and as it was bound. */
  host: string;
  address: string;
  port: number;
}

export interface ServerListener {
  /** An error that the server lives through. */
  failed(failure: Failure, request: string | undefined): void;
  /** It has ended by itself, or does not listen. */
  lost(reason: string): void;
  /** An error has ended it. Requests that wait for it do so until this has resolved. */
  crashed(failure: Failure, hasListened: boolean): Promise<void>;
  /** It listens after all. */
  recovered(): void;
}

/** One run of the application's server. */
export class ServerProcess {
  /** The private port on which it listens now. */
  port: number | undefined;
  /** Settles when it listens, or it is clear that it will not. */
  readonly started: Promise<void>;

  readonly #child: ChildProcess;
  readonly #exited: Promise<unknown>;
  #listener: ServerListener | undefined;
  #endStart!: () => void;
  #endUpdate: ((isDone: boolean) => void) | undefined;
  #explaining: Promise<void> | undefined;
  #isLate = false;

  constructor(private readonly options: ProcessOptions) {
    const { program, root, host, address, port } = options;
    this.started = new Promise((resolve) => (this.#endStart = resolve));
    this.#child = fork(program, [String(port), address], {
      cwd: root,
      env: { NODE_ENV: 'development', ...process.env, HOST: host, PORT: String(port) },
      execArgv: ['--enable-source-maps'],
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      // In a group of its own, so that what it has started can be ended with it.
      detached: HAS_GROUPS,
    });
    this.#child.on('message', (message) => this.#receive(message as MessageToWatcher));
    this.#exited = new Promise<string>((resolve) => {
      this.#child.on('error', ({ message }) => resolve(`(${message})`));
      this.#child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
    }).then((how) => this.#noteExit(how));
  }

  get isRunning(): boolean {
    return this.#child.connected;
  }

  /** It listens, or may yet. */
  get isHealthy(): boolean {
    return this.isRunning && (this.port !== undefined || !this.#isLate);
  }

  start(start: Start, listener: ServerListener): void {
    this.#listener = listener;
    this.#send({ kind: 'start', ...start });
    const timer = setTimeout(() => {
      this.#isLate = true;
      const reason = `has not listened on port ${this.options.port} in ${SECONDS_TO_LISTEN} seconds`;
      this.#listener?.lost(reason);
      this.#endStart();
    }, SECONDS_TO_LISTEN * 1000);
    void this.started.then(() => clearTimeout(timer));
  }

  /** Says whether the running server has taken the change. */
  async update(views: ViewUpdate[], build: LiveBuild | undefined): Promise<boolean> {
    await this.started;
    if (!this.port) return false;
    const answer = new Promise<boolean>((resolve) => (this.#endUpdate = resolve));
    this.#send({ kind: 'update', views, build });
    return (await within(MILLISECONDS_TO_UPDATE, answer)) ?? false;
  }

  async stop(): Promise<void> {
    this.#listener = undefined;
    if (this.isRunning) this.#signal('SIGTERM');
    if (this.isRunning) await within(MILLISECONDS_TO_STOP, this.#exited);
    if (this.isRunning) this.#signal('SIGKILL');
    await this.#exited;
  }

  #receive(message: MessageToWatcher | null): void {
    const event = message?.viewi;
    if (event?.kind === 'updated') this.#endUpdate?.(event.isDone);
    else if (event?.kind === 'failed') this.#listener?.failed(event.failure, event.request);
    else if (event?.kind === 'crashed') {
      this.#explaining = this.#listener?.crashed(event.failure, this.port !== undefined);
      this.#listener = undefined;
    } else if (event?.kind === 'listening') {
      this.port = event.port;
      this.#endStart();
      if (this.#isLate) this.#listener?.recovered();
    }
  }

  #noteExit(how: string): void {
    const when = this.port ? '' : `, before it listened on port ${this.options.port}`;
    this.port = undefined;
    this.#signal('SIGKILL');
    this.#listener?.lost(`has ended with ${how}${when}`);
    this.#endUpdate?.(false);
    if (this.#explaining) void this.#explaining.then(this.#endStart);
    else this.#endStart();
  }

  #send(message: MessageToServer): void {
    // If the process has gone, its exit says so.
    this.#child.send(message, () => {});
  }

  #signal(signal: NodeJS.Signals): void {
    try {
      if (HAS_GROUPS) process.kill(-this.#child.pid!, signal);
      else this.#child.kill(signal);
    } catch {
      // Nothing is left of the group.
    }
  }
}
