import { parse, stringify } from 'devalue';
import type { HttpError } from '../../../core/src/http/http-error.js';
import { hash } from '../../../core/src/http/transfer.js';
import type { ActionAnswer, ActionRequest } from '../../../core/src/stores/protocol.js';
import { replay } from './replay.js';
import { replicaOf } from './replica.js';
import { exchange, failure, reloadStores } from './requests.js';

/** The actions that have not ended. None of these promises rejects. */
export const underWay = new Set<Promise<unknown>>();

/** The end of the last action that had to wait its turn, while there is one. */
let lastInLine: Promise<unknown> | undefined;

/** Runs an action on the server, and gives its result. */
export async function runAction(name: string, action: string, args: unknown[]): Promise<unknown> {
  // Chromium sends a POST again when a reused connection closes. `randomUUID` needs HTTPS.
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  const body = { arguments: encode(args, `${name}.${action}`), id };
  const replayed = replay(name, action, hash(body.arguments));
  if (replayed) {
    const outcome = await replayed;
    if (outcome.failure) throw failure(outcome.failure.status, outcome.failure);
    return parse(outcome.result!);
  }

  // Two actions without a cookie would each be given a visitor of its own.
  const mustWait = lastInLine !== undefined || !replicaOf(name).snapshot.visitor;
  const start = (): Promise<unknown> => send(name, action, body);
  const result = lastInLine ? lastInLine.then(start) : start();

  const finish = (): void => {
    underWay.delete(ended);
    if (lastInLine === ended) lastInLine = undefined;
  };
  const ended = result.then(finish, finish);
  underWay.add(ended);
  if (mustWait) lastInLine = ended;
  return result;
}

async function send(name: string, action: string, body: ActionRequest): Promise<unknown> {
  const path = `/${encodeURIComponent(name)}/${encodeURIComponent(action)}`;
  try {
    const { result } = await exchange<ActionAnswer>(path, body);
    if (result) return parse(result);
    throw failure(410, { detail: 'The change was made, but its result was lost.' });
  } catch (error) {
    // It may be refused because the visitor has gone, whose state is still on the page.
    if ([401, 403].includes((error as HttpError).status)) await reloadStores();
    throw error;
  }
}

function encode(args: unknown[], action: string): string {
  try {
    return stringify(args);
  } catch (cause) {
    const { message } = cause as Error;
    throw new TypeError(`The arguments of ${action} must be plain data. ${message}.`, { cause });
  }
}
