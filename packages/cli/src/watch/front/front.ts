import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { formatProblem } from '../problems/format.js';
import type { Session } from '../session.js';
import type { Access } from './access.js';
import { addScript, askForPlainPage, problemPage, wantsPage, type PageFacts } from './pages.js';
import { forward, tunnel } from './proxy.js';

const REFUSAL = 'The watcher answers only its own pages, on localhost or a name in --allow-hosts.';

/** The one port: the watcher's endpoints, the built files, and the server behind them. */
export class Front {
  constructor(
    private readonly listener: Server,
    private readonly access: Access,
    session: Promise<Session>,
  ) {
    listener.on('request', (request, response) => {
      session
        .then((started) => this.#answer(started, request, response))
        .catch((error: unknown) => {
          console.error(error);
          response.destroy();
        });
    });
    listener.on('upgrade', (request, socket, head) => {
      socket.on('error', () => socket.destroy());
      void session.then((started) => this.#upgrade(started, request, socket, head));
    });
  }

  close(): void {
    this.listener.close().closeAllConnections();
  }

  async #answer(
    session: Session,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const path = pathOf(request);
    if (path.startsWith(session.assets.prefix) && !this.access.admits(request)) {
      return reply(response, 403, 'text/plain', REFUSAL);
    }
    const asset = await session.assets.find(path);
    if (asset) return reply(response, 200, asset.type, asset.contents, asset.isImmutable);
    if (!path.startsWith(session.assets.prefix)) return this.#pass(session, request, response);
    reply(response, 404, 'text/plain', 'Not Found');
  }

  async #pass(session: Session, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const port = await session.whenReady();
    if (response.destroyed) return;
    const isPage = wantsPage(request);
    const isWatched = isPage && this.access.knowsHost(request);
    if (isPage && !isWatched) this.access.hint(request);
    // After a failed build the last good server still answers calls, so open tabs go on working.
    if (!port || (isPage && session.problems.blocking.length > 0)) {
      return this.#explain(session, request, response);
    }
    if (isWatched) session.problems.forgetThrown();

    const facts = factsOf(session, request);
    const answered = forward(request, response, {
      port,
      headers: isWatched ? askForPlainPage(request.headers) : request.headers,
      amend(status, headers) {
        // A stylesheet that another imports has no URL that could be changed to fetch it anew.
        if (headers['content-type']?.startsWith('text/css')) headers['cache-control'] = 'no-store';
        return isWatched ? addScript(status, headers, facts) : undefined;
      },
      unanswered: () => {
        const wasReplaced = session.isBusy || session.tabs.version !== facts.version;
        if (wasReplaced && request.method === 'GET') void this.#pass(session, request, response);
        else this.#explain(session, request, response);
      },
    });
    session.servers.protect(answered);
  }

  #explain(session: Session, request: IncomingMessage, response: ServerResponse): void {
    const { blocking } = session.problems;
    const summary = 'The app has not answered. The terminal of `viewi watch` says why.';
    if (wantsPage(request) && this.access.knowsHost(request)) {
      const problems = blocking.length > 0 ? blocking : [{ label: 'server', message: summary }];
      return reply(response, 500, 'text/html', problemPage(problems, factsOf(session, request)));
    }
    const details = this.access.admits(request) ? blocking.map((each) => formatProblem(each)) : [];
    reply(response, 500, 'text/plain', `${[summary, ...details].join('\n\n')}\n`);
  }

  async #upgrade(
    session: Session,
    request: IncomingMessage,
    socket: Duplex,
    head: Buffer,
  ): Promise<void> {
    const refuse = (status: string): void => {
      socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
    };
    if (pathOf(request).endsWith('/_viewi/watch/socket')) {
      if (this.access.admits(request)) session.tabs.accept(request, socket, head);
      else refuse('403 Forbidden');
      return;
    }
    const port = await session.whenReady();
    if (port) tunnel(request, socket, head, port);
    else refuse('503 Service Unavailable');
  }
}

function pathOf({ url = '' }: IncomingMessage): string {
  return url.split('?', 1)[0];
}

function factsOf({ assets, tabs }: Session, request: IncomingMessage): PageFacts {
  return { prefix: assets.prefix, version: tabs.version, request };
}

function reply(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
  isImmutable: boolean = false,
): void {
  response.writeHead(status, {
    'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'content-length': Buffer.byteLength(body),
    'cache-control': isImmutable ? 'max-age=31536000, immutable' : 'no-store',
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
}
