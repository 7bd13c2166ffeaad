import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type RawData, type WebSocket } from 'ws';
import type {
  BrowserViewUpdate,
  Failure,
  MessageToTab,
  Problem,
} from '../../../../core/src/development/protocol.js';
import { withProblem } from '../problems/problem-list.js';

const MAX_MESSAGE_BYTES = 128 * 1024;

/** The open pages. Each shows the project's problems, and those that were thrown in it. */
export class Tabs {
  /** Changes with everything that the tabs are told to show. */
  version: string = randomUUID();

  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  readonly #thrown = new Map<WebSocket, Problem[]>();
  #problems: Problem[] = [];

  /** `explain` gives nothing for an error that is not the application's. */
  constructor(private readonly explain: (failure: Failure) => Problem | undefined) {}

  accept(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.#sockets.handleUpgrade(request, socket, head, (tab) => {
      this.#thrown.set(tab, []);
      tab.on('close', () => this.#thrown.delete(tab));
      tab.on('error', () => tab.terminate());
      tab.on('message', (data) => this.#receive(tab, data));
      if (request.url!.endsWith(`=${this.version}`)) this.#showProblems(tab);
      else send(tab, { kind: 'reload' });
    });
  }

  reload(): void {
    this.version = randomUUID();
    for (const tab of this.#thrown.keys()) send(tab, { kind: 'reload' });
  }

  update(views: BrowserViewUpdate[], stylesheets: string[]): void {
    const version = (this.version = randomUUID());
    for (const tab of this.#thrown.keys()) {
      this.#thrown.set(tab, []);
      this.#showProblems(tab);
      send(tab, { kind: 'update', version, views, stylesheets });
    }
  }

  show(problems: Problem[]): void {
    if (problems.length + this.#problems.length === 0) return;
    this.#problems = problems;
    for (const tab of this.#thrown.keys()) this.#showProblems(tab);
  }

  #receive(tab: WebSocket, data: RawData): void {
    const failure = parseFailure(String(data));
    const problem = failure && this.explain(failure);
    if (!problem) return;
    this.#thrown.set(tab, withProblem(this.#thrown.get(tab) ?? [], problem));
    this.#showProblems(tab);
  }

  #showProblems(tab: WebSocket): void {
    send(tab, { kind: 'problems', problems: [...this.#problems, ...this.#thrown.get(tab)!] });
  }
}

function send(tab: WebSocket, message: MessageToTab): void {
  tab.send(JSON.stringify(message));
}

function parseFailure(text: string): Failure | undefined {
  try {
    const { message, stack } = JSON.parse(text) as Record<string, unknown>;
    if (typeof message === 'string' && typeof stack === 'string') return { message, stack };
  } catch {
    // It did not come from the watcher's script.
  }
  return undefined;
}
