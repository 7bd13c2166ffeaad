// The script that `viewi watch` adds to every page, the host's own and error pages too.
import type { Failure, MessageToTab } from '../../../../core/src/development/protocol.js';
import { shared, type WatchLink } from '../link.js';
import { showProblems } from './overlay.js';
import { refreshStylesheets } from './stylesheets.js';

const RETRY_MILLISECONDS = 1000;
/** An error in a loop is thrown once for each row. */
const MAX_REPORTS = 20;

const script = document.currentScript as HTMLScriptElement;
const { version = '', status, method } = script.dataset;
// A watcher that has moved on from this version asks for a reload.
const address = new URL(`socket?version=${version}`, script.src.replace(/^http/, 'ws'));
script.remove();

const link: WatchLink = (shared.$viewiWatch = { report });
const unsent: string[] = [];
let reports = 0;
let socket: WebSocket;
let work: Promise<void> = Promise.resolve();

addEventListener('error', ({ error }) => error != null && report(error));
addEventListener('unhandledrejection', ({ reason }) => report(reason));
connect();

function connect(): void {
  socket = new WebSocket(address);
  socket.onopen = () => unsent.splice(0).forEach((text) => socket.send(text));
  socket.onmessage = ({ data }) => {
    work = work.then(() => receive(JSON.parse(data))).catch(reload);
  };
  socket.onclose = () => setTimeout(connect, RETRY_MILLISECONDS);
}

async function receive(message: MessageToTab): Promise<void> {
  if (message.kind === 'problems') return showProblems(message.problems);
  // An error page shows nothing of the template that was mended.
  if (message.kind === 'reload' || Number(status) >= 500) return reload();
  reports = 0;
  address.searchParams.set('version', message.version);
  if (message.views.length > 0 && !(await link.swap?.(message.views))) return reload();
  refreshStylesheets(message.stylesheets);
}

function reload(): void {
  // A form must not be sent twice because a file was saved.
  if (method === 'GET') location.reload();
}

function report(error: unknown): void {
  if (reports++ >= MAX_REPORTS) return;
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const failure: Failure = { message: String(error).slice(0, 4000), stack: stack.slice(0, 16000) };
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(failure));
  else unsent.push(JSON.stringify(failure));
}
