import { STATUS_CODES } from 'node:http';
import { HttpError } from '../../../core/src/http/http-error.js';
import { hash } from '../../../core/src/http/transfer.js';
import type { ActionOutcome } from '../../../core/src/stores/protocol.js';
import type { Update } from './actions/update.js';
import { ValidationError } from '../../../core/src/validation/validation-error.js';
import type { StoreDefinition } from './definition.js';
import { encode } from './state/encoding.js';

/** What a render leaves for hydration: which stores it needs, and how their actions ended. */
export class PageTransfer {
  readonly stores = new Set<StoreDefinition>();
  readonly #outcomes: ActionOutcome[] = [];

  get outcomes(): ActionOutcome[] {
    return this.#outcomes.filter(({ result, failure }) => result ?? failure);
  }

  /** `run` must show the action's result to the function that it is given. */
  async record(
    { target: { definition: store }, action, given }: Update,
    run: (inspect?: (result: unknown) => void) => Promise<unknown>,
  ): Promise<unknown> {
    if (!this.stores.has(store)) return run();
    const outcome: ActionOutcome = { name: store.name, action, key: keyOf(given) };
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
