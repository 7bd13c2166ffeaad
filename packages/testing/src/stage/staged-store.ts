import { AsyncLocalStorage } from 'node:async_hooks';
import { HttpError } from '../../../core/src/http/http-error.js';
import type { Container, Token } from '../../../core/src/injection/container.js';
import { Store } from '../../../core/src/stores/store.js';
import { checkArguments } from '../../../runtime-server/src/stores/actions/arguments.js';
import { applyUpdate } from '../../../runtime-server/src/stores/actions/update.js';
import { define, type Fields } from '../../../runtime-server/src/stores/definition.js';
import { decode, encode } from '../../../runtime-server/src/stores/state/encoding.js';
import { LoadedStore } from '../../../runtime-server/src/stores/state/loaded-store.js';
import { publicState } from '../../../runtime-server/src/stores/state/public-state.js';

/** A call of a store's action. */
export interface StoreCall {
  /** The store's name. */
  readonly store: string;
  readonly action: string;
  readonly arguments: readonly unknown[];
}

type Body = (...args: unknown[]) => unknown;

/** Set inside an action, whose own calls of actions are a part of it. */
const insideAction = new AsyncLocalStorage<true>();

/** @internal A real store whose actions run as on the server: checked, in turn, and whole or not at all. */
export class StagedStore {
  readonly #loaded: LoadedStore;
  #last: Promise<unknown> = Promise.resolve();

  /** `given` is laid over it: values for its fields and getters, and bodies for its methods. */
  constructor(
    type: Token<Store>,
    container: Container,
    given: object,
    private readonly onCall: (call: StoreCall, ended: Promise<unknown>) => void,
  ) {
    const loaded = (this.#loaded = new LoadedStore(define(type), container as never));
    const { store, definition } = loaded;
    const members = store as unknown as Fields;
    for (const [name, value] of Object.entries(given)) {
      if (definition.getters.includes(name)) Object.defineProperty(store, name, { value });
      else members[name] = value;
    }
    for (const action of Object.keys(definition.actions)) {
      const body = (members[action] as Body).bind(store);
      const value: Body = (...args) => this.#call(action, body, args);
      Object.defineProperty(store, action, { value, enumerable: false });
    }
    Store.$link(store, {
      getState: () => decode(publicState(loaded, () => {}, rethrow)),
      reset: async () => loaded.reset(),
    });
  }

  get store(): Store {
    return this.#loaded.store;
  }

  #call(action: string, body: Body, args: unknown[]): Promise<unknown> {
    const run = (): Promise<unknown> => this.#run(action, body, args);
    if (insideAction.getStore()) return run();
    const result = this.#last.then(() => insideAction.run(true, run));
    this.#last = result.catch(() => {});
    this.onCall({ store: this.#loaded.definition.name, action, arguments: args }, this.#last);
    // A promise of its own, so that a failure which nobody takes fails the test.
    return result.then();
  }

  async #run(action: string, body: Body, given: unknown[]): Promise<unknown> {
    const target = this.#loaded;
    const { store, definition } = target;
    const name = `${definition.type.name}.${action}`;
    const sent = decode<unknown[]>(encode(given, `The arguments of ${name}`));
    const args = await checkArguments(definition.actions[action], sent, name);
    const before = target.now();
    const shown = store.getState();
    let result: unknown;
    try {
      result = await applyUpdate(
        { target, action, body, arguments: () => args },
        args,
        before.text,
      );
    } catch (error) {
      target.restore(before);
      throw asInBrowser(error);
    }

    const { text } = target.now();
    if (text !== before.text) {
      await store.onUpdate(decode(before.text), decode(text));
      for (const listener of Store.$listeners(store, 'update')) listener(shown, store.getState());
    }
    for (const listener of Store.$listeners(store, `after ${action}`)) listener(result, ...args);
    if (action === 'reset') for (const listener of Store.$listeners(store, 'reset')) listener();
    return result;
  }
}

/** In the browser, the text that a refusal was given is its message. */
function asInBrowser(error: unknown): unknown {
  if (!(error instanceof HttpError) || typeof error.body !== 'string') return error;
  const { status, body: detail } = error;
  return new HttpError(status, { status, detail }, { message: detail, cause: error });
}

/** A server would only report a getter whose value cannot be sent. A test should fail. */
function rethrow(error: unknown): never {
  throw error;
}
