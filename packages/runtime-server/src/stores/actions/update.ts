import { HttpError } from '../../../../core/src/http/http-error.js';
import { Store, type StoreUpdate } from '../../../../core/src/stores/store.js';
import { decode } from '../state/encoding.js';
import type { LoadedStore } from '../state/loaded-store.js';
import type { Call } from './call.js';

const MAX_DEPTH = 50;

/** One call of an action, or of what Viewi runs as one. */
export interface Update {
  target: LoadedStore;
  action: string;
  /** The arguments as the caller gave them. */
  given?: unknown[];
  /** Set if the browser may send it more than once. */
  call?: Call;
  /** Gives the checked arguments. */
  arguments(): Promise<unknown[]> | unknown[];
  body(...args: unknown[]): unknown;
}

export function nameOf({ target, action }: Update): string {
  return `${target.definition.type.name}.${action}`;
}

/** `depth` counts the update itself, and the actions and listeners that have led to it. */
export function refuseLoop(update: Update, depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new RangeError(`${nameOf(update)} follows from ${MAX_DEPTH} other actions. Is it a loop?`);
}

/** Runs the `before` listeners, then the body inside the store's middlewares. */
export async function applyUpdate(
  { target, action, body }: Update,
  args: unknown[],
  previous: string,
): Promise<unknown> {
  const { store, definition } = target;
  for (const listener of Store.$listeners(store, `before ${action}`)) {
    if ((await listener(...args)) === false) throw vetoed();
  }

  const middlewares = store.middlewares();
  const update: StoreUpdate = {
    action,
    arguments: args,
    get previous() {
      return decode(previous);
    },
  };
  const from = async (index: number): Promise<unknown> => {
    if (index === middlewares.length) return body(...args);
    let rest: Promise<unknown> | undefined;
    const next = (): Promise<unknown> => {
      if (rest) throw new TypeError(`A middleware of ${definition.type.name} called next() twice.`);
      (rest = from(index + 1)).catch(() => {});
      return rest;
    };
    let verdict: unknown;
    try {
      verdict = await middlewares[index](update, next);
    } finally {
      // The body must not run on behind a rollback.
      await rest?.catch(() => {});
    }
    if (!rest) throw vetoed();
    // A middleware that catches the failure cannot commit half an action.
    const result = await rest;
    // One that passes on an action's own `false` means no veto.
    if (verdict === false && result !== false) throw vetoed();
    return result;
  };
  return from(0);
}

function vetoed(): HttpError {
  const message = 'The change was refused.';
  return new HttpError(409, message, { message });
}
