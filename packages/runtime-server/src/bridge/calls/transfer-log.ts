import type { Answer } from '../../../../core/src/http/answer.js';
import type { CallKeys } from '../../../../core/src/http/transfer.js';
import type { RequestContext } from '../../http/request-context.js';

/** Headers that describe the data, and say nothing of the visitor or the server. */
const HARMLESS_HEADERS = [
  'content-type',
  'content-language',
  'content-range',
  'etag',
  'last-modified',
  'link',
  'location',
  'retry-after',
  'x-total-count',
];

export interface LoggedCall {
  keys: CallKeys;
  /** For the message when the answer does not fit. */
  description: string;
  /** The page may learn that the call was made, but not its answer. */
  isSecret: boolean;
  answer?: Answer;
  /** Whether the answer's text is valid JSON. */
  isJson?: boolean;
  timedOut?: boolean;
}

/** The JSON of the `TransferredCall`s, or `''`. The calls are in the order in which they began. */
export function serializeCalls(calls: readonly LoggedCall[], context: RequestContext): string {
  const { limits, transferHeaders } = context.site;
  const entries: string[] = [];
  let room = limits.transfer;
  for (const call of calls) {
    const { key, target } = call.keys;
    let details =
      call.answer && !call.isSecret ? detailsOf(call, call.answer, transferHeaders) : '';
    const fits = details.length <= room;
    if (fits) {
      room -= details.length;
    } else {
      details = '';
      const excess = `would take the page's state past ${limits.transfer} characters`;
      const fix = 'Ask for less, pass { transfer: false }, or raise limits.transfer.';
      context.report(new RangeError(`The answer to ${call.description} ${excess}. ${fix}`));
    }
    // The browser can repeat a safe call. An unsafe one is answered with its status alone.
    if ((call.isSecret || !fits) && !target) continue;
    entries.push(
      `{"key":"${key}"${target ? `,"target":"${target}"` : ''},"status":${call.answer?.status ?? 0}` +
        `${call.timedOut ? ',"timedOut":true' : ''}${details}}`,
    );
  }
  return entries.length > 0 ? `[${entries.join(',')}]` : '';
}

function detailsOf(call: LoggedCall, answer: Answer, extraHeaders: readonly string[]): string {
  const { content } = answer;
  const headers: Record<string, string> = {};
  for (const name in answer.headers) {
    const isHarmless = HARMLESS_HEADERS.includes(name) || extraHeaders.includes(name);
    if (isHarmless) headers[name] = answer.headers[name];
  }
  const start = `,"headers":${JSON.stringify(headers)}`;
  if (content.length === 0) return start;
  if (typeof content !== 'string') {
    return `${start},"base64":"${Buffer.from(content).toString('base64')}"`;
  }
  // JSON goes in as it came: nothing is serialised twice, and no hook's change to it leaks in.
  return `${start},"body":${call.isJson ? content : JSON.stringify(content)}`;
}
