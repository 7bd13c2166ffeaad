// How the watcher's script gets into every page.
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Problem } from '../../../../core/src/development/protocol.js';
import { nonceOf } from '../../../../runtime-server/src/http/assets.js';
import { escapeAttribute, escapeText } from '../../../../runtime-server/src/rendering/escape.js';
import { formatProblem } from '../problems/format.js';

export interface PageFacts {
  /** Where the watcher's endpoints are. */
  prefix: string;
  /** Of the code that the page is made from. */
  version: string;
  request: IncomingMessage;
}

/** Whether a browser is about to show the answer. */
export function wantsPage({ method, headers }: IncomingMessage): boolean {
  const { accept = '', 'sec-fetch-dest': destination } = headers;
  return method !== 'HEAD' && accept.includes('text/html') && destination !== 'empty';
}

/** Asks for a page whole and uncompressed, so that it can be added to. */
export function askForPlainPage(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const { 'if-none-match': _tag, 'if-modified-since': _date, ...rest } = headers;
  return { ...rest, 'accept-encoding': 'identity' };
}

/** Fits an answer's headers to the script's tag, and gives that, if the answer is a page. */
export function addScript(
  status: number,
  headers: IncomingHttpHeaders,
  facts: PageFacts,
): string | undefined {
  const isPlainHtml =
    headers['content-type']?.startsWith('text/html') &&
    (headers['content-encoding'] ?? 'identity') === 'identity' &&
    !headers['content-disposition']?.startsWith('attachment');
  if (!isPlainHtml || [204, 205, 206, 304].includes(status)) return undefined;

  delete headers['content-length'];
  delete headers.etag;
  const policy = headers['content-security-policy'];
  if (policy !== undefined) headers['content-security-policy'] = allowSocket(`${policy}`, facts);
  return scriptTag(status, facts, nonceOf(policy));
}

/** What stands in for a page while the application cannot give one. */
export function problemPage(problems: readonly Problem[], facts: PageFacts): string {
  const text = problems.map((problem) => formatProblem(problem)).join('\n\n');
  return (
    '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,">' +
    '<meta name="viewport" content="width=device-width, initial-scale=1">' +
    '<meta name="color-scheme" content="light dark"><title>The app cannot run</title></head>' +
    `<body><pre>${escapeText(text)}</pre>${scriptTag(500, facts)}</body></html>`
  );
}

/** Not a module, so it runs before the application does, and hears of its first errors. */
function scriptTag(status: number, facts: PageFacts, nonce?: string): string {
  const { prefix, version, request } = facts;
  const data = `data-version="${version}" data-status="${status}" data-method="${request.method}"`;
  const source = escapeAttribute(`${prefix}client.js`);
  return `<script src="${source}" ${data}${nonce ? ` nonce="${nonce}"` : ''}></script>`;
}

/** Opens each policy to the watcher's one socket. All that it forbids the application stays so. */
function allowSocket(policies: string, { prefix, request }: PageFacts): string {
  // A policy has no way to name an IPv6 address.
  const host = request.headers.host!.replace(/^\[.*\]/, '*');
  const socket = `ws://${host}${prefix}socket`;
  const widen = (policy: string): string => {
    const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/));
    const named = (name: string): string[] | undefined =>
      directives.find(([first]) => first.toLowerCase() === name);
    const own = named('connect-src');
    const sources = (own ?? named('default-src'))?.slice(1);
    if (!sources) return policy;
    const widened = ['connect-src', ...sources.filter((source) => source !== "'none'"), socket];
    const all = [...directives.filter((each) => each !== own && each[0]), widened];
    return all.map((directive) => directive.join(' ')).join('; ');
  };
  return policies.split(',').map(widen).join(', ');
}
