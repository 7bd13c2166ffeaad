import { STATUS_CODES } from 'node:http';
import { HttpError } from '../../../core/src/http/http-error.js';
import { hash } from '../../../core/src/http/transfer.js';
import type {
  ActionOutcome,
  PageStores,
  StoreSnapshot,
} from '../../../core/src/stores/protocol.js';
import type { Update } from './actions/update.js';
import { ValidationError } from '../../../core/src/validation/validation-error.js';
import type { StoreDefinition } from './definition.js';
import { encode } from './state/encoding.js';

/** What a render leaves for hydration: which stores it needs, and how their actions ended. */
export class PageTransfer {
  readonly stores = new Set<StoreDefinition>();
  readonly #outcomes: ActionOutcome[] = [];
  readonly #snapshotOf: (store: StoreDefinition) => StoreSnapshot;

  constructor(snapshotOf: (store: StoreDefinition) => StoreSnapshot) {
    this.#snapshotOf = snapshotOf;
  }

  finish(): PageStores {
    const snapshots = Array.from(this.stores, this.#snapshotOf);
    const later = new Map(snapshots.map(({ name, state }) => [name, state]));
    const ended = this.#outcomes.filter(({ result, failure }) => result ?? failure);
    const outcomes = ended.reverse().map((outcome) => {
      const before = outcome.before?.filter(({ name, state }) => state !== later.get(name)) ?? [];
      for (const { name, state } of before) later.set(name, state);
      return { ...outcome, before: before.length > 0 ? before : undefined };
    });
    return { snapshots, outcomes: outcomes.reverse() };
  }

  /** `run` must show the action's result to the function that it is given. */
  async record(
    { target: { definition: store }, action, given }: Update,
    isCommitted: boolean,
    run: (inspect?: (result: unknown) => void) => Promise<unknown>,
  ): Promise<unknown> {
    if (!this.stores.has(store)) return run();
    const count = store.actions[action]?.parameters.length;
    const outcome: ActionOutcome = { name: store.name, action, key: keyOf(given?.slice(0, count)) };
    // What another action has half done may yet be undone, and must not reach the page.
    if (isCommitted) outcome.before = Array.from(this.stores, this.#snapshotOf);
    this.#outcomes.push(outcome);
    let encoded: string | undefined;
    try {
      const result = await run((value) => (encoded = encodeResult(value, store, action)));
      outcome.result = encoded;
      return result;
    } catch (error) {
      outcome.failure = failureOf(error);
      throw error;
    }
  }
}

export function encodeResult(result: unknown, { type }: StoreDefinition, action: string): string {
  return encode(result, `${type.name}.${action}()`);
}

/** Arguments that the browser could not send have none. */
function keyOf(given: unknown[] | undefined): string | undefined {
  try {
    return hash(encode(given, 'The arguments'));
  } catch {
    return undefined;
  }
}

/** No more than a request for the action would have been told. */
function failureOf(error: unknown): ActionOutcome['failure'] {
  const known = error instanceof HttpError && error.status >= 400 ? error : undefined;
  const status = known?.status ?? 500;
  const text = known?.response ? undefined : known?.body;
  const detail = typeof text === 'string' ? text : (STATUS_CODES[status] ?? 'Error');
  return { status, detail, errors: error instanceof ValidationError ? error.errors : undefined };
}
