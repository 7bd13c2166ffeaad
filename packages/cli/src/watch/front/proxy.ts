import {
  request as send,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';

const HOST = '127.0.0.1';

export interface Forwarding {
  port: number;
  headers: IncomingHttpHeaders;
  /** May change the answer's headers. What it returns is added to the end of the body. */
  amend(status: number, headers: IncomingHttpHeaders): string | undefined;
  /** The server went away without an answer. */
  unanswered(): void;
}

/** Passes a request to the server. Resolves when it is answered, or turns out to be a stream. */
export function forward(
  request: IncomingMessage,
  response: ServerResponse,
  { port, headers, amend, unanswered }: Forwarding,
): Promise<void> {
  const { method, url: path } = request;
  const { expect: _, ...passed } = headers;
  const outgoing = send({ host: HOST, port, method, path, headers: passed, agent: false });
  request.pipe(outgoing);

  return new Promise((resolve) => {
    response.once('close', () => {
      outgoing.destroy();
      resolve();
    });
    outgoing.on('error', () => {
      if (!response.headersSent && !response.destroyed) unanswered();
      resolve();
    });
    outgoing.once('response', (answer) => {
      const { statusCode: status = 502, statusMessage, headers: given } = answer;
      for (const name of ['connection', 'keep-alive', 'transfer-encoding']) delete given[name];
      const addition = amend(status, given);
      response.writeHead(status, statusMessage, given);
      if (given['content-type']?.startsWith('text/event-stream')) {
        response.flushHeaders();
        resolve();
      }
      answer.pipe(response, { end: false });
      answer.once('end', () => response.end(addition));
      answer.once('error', () => response.destroy());
    });
  });
}

/** Joins a connection that asks for an upgrade, such as the application's own WebSocket. */
export function tunnel(request: IncomingMessage, socket: Duplex, head: Buffer, port: number): void {
  const { method, url, httpVersion, rawHeaders } = request;
  const fields = rawHeaders.map((text, index) => text + (index % 2 === 0 ? ': ' : '\r\n'));
  const server = connect(port, HOST);
  server.write(`${method} ${url} HTTP/${httpVersion}\r\n${fields.join('')}\r\n`, 'latin1');
  server.write(head);
  socket.pipe(server).pipe(socket);
  server.on('error', () => socket.destroy());
  socket.on('close', () => server.destroy());
}
