import { AsyncLocalStorage } from 'node:async_hooks';
import { HttpError } from '../../../core/src/http/http-error.js';
import { Store } from '../../../core/src/stores/store.js';
import { Line } from '../../../runtime-server/src/stores/actions/frames.js';
import {
  applyUpdate,
  refuseLoop,
  type Update,
} from '../../../runtime-server/src/stores/actions/update.js';
import { encodeResult } from '../../../runtime-server/src/stores/page-transfer.js';
import { decode } from '../../../runtime-server/src/stores/state/encoding.js';
import type { LoadedStore } from '../../../runtime-server/src/stores/state/loaded-store.js';

/** An action's body, or the listeners that follow a commit. */
interface Frame {
  isOpen: boolean;
  /** Runs an action that is called from here. */
  perform(update: Update): Promise<unknown>;
}

type Listener = () => unknown;

/** An action, with all the actions that it calls. */
interface Transaction {
  /** In the order of their first actions, which is that of their updates. */
  targets: Set<LoadedStore>;
  afterwards: Listener[];
}

const frames = new AsyncLocalStorage<Frame>();

/** Runs `work` and the actions that it calls, awaited or not, which `perform` gets one at a time. */
async function inFrame<T>(work: () => Promise<T>, perform: Frame['perform']): Promise<T> {
  const line = new Line();
  // A promise of its own, so that a failure which nobody takes fails the test.
  const frame: Frame = { isOpen: true, perform: (next) => line.run(() => perform(next)).then() };
  try {
    return await frames.run(frame, work);
  } finally {
    await line.idle();
    frame.isOpen = false;
  }
}

/** @internal Runs the actions of a test's stores as a server does: in turn, and whole or not at all. */
export class StagedActions {
  readonly stores: LoadedStore[] = [];
  readonly #line = new Line();

  /** `onCall` is told of the actions that no store has called. */
  constructor(private readonly onCall: (update: Update, ended: Promise<unknown>) => void) {}

  perform(update: Update): Promise<unknown> {
    const frame = frames.getStore();
    if (frame?.isOpen) return frame.perform(update);
    const result = this.#line.run(() => this.#transact(update, 1));
    this.onCall(update, result);
    return result.catch(rethrowAsInBrowser);
  }

  async #transact(update: Update, depth: number): Promise<unknown> {
    const before = new Map(
      this.stores.map((one) => [one, [one.now().text, one.store.getState()] as const]),
    );
    const { targets, afterwards }: Transaction = { targets: new Set(), afterwards: [] };
    const result = await this.#apply(update, depth, { targets, afterwards }, (value) =>
      encodeResult(value, update.target.definition, update.action),
    );

    // Here `reset()` is no action, so a store can change without being a target.
    const inOrder = [...new Set([...targets, ...this.stores])];
    const updates = inOrder.flatMap((one) =>
      before.has(one) ? updatesOf(one, ...before.get(one)!) : [],
    );
    const resets = inOrder.filter(({ wasReset }) => wasReset);
    for (const loaded of resets) {
      afterwards.push(...Store.$listeners(loaded.store, 'reset'));
      loaded.wasReset = false;
    }
    await inFrame(
      async () => {
        for (const listener of [...updates, ...afterwards]) await listener();
      },
      (next) => this.#transact(next, depth + 1),
    );
    return result;
  }

  /** If it fails, it is undone with all that it has called. */
  async #apply(
    update: Update,
    depth: number,
    transaction: Transaction,
    inspect?: (result: unknown) => void,
  ): Promise<unknown> {
    const { target, action } = update;
    const { targets, afterwards } = transaction;
    refuseLoop(update, depth);
    const args = await update.arguments();
    targets.add(target);
    const moments = new Map(this.stores.map((one) => [one, one.now()]));
    const count = afterwards.length;
    try {
      const result = await inFrame(
        () => applyUpdate(update, args, moments.get(target)!.text),
        (next) => this.#apply(next, depth + 1, transaction),
      );
      inspect?.(result);
      for (const listener of Store.$listeners(target.store, `after ${action}`)) {
        afterwards.push(() => listener(result, ...args));
      }
      return result;
    } catch (error) {
      for (const one of this.stores) one.restore(moments.get(one) ?? one.committed);
      afterwards.length = count;
      throw error;
    }
  }
}

/** `onUpdate` gets the stored fields, as on the server, and a listener the public state. */
function updatesOf(loaded: LoadedStore, previous: string, shown: object): Listener[] {
  const { store } = loaded;
  const { text } = loaded.now();
  if (text === previous) return [];
  return [
    () => store.onUpdate(decode(previous), decode(text)),
    ...Store.$listeners(store, 'update').map((listener) => () => listener(shown, store.getState())),
  ];
}

/** In the browser, the text that a refusal was given is its message. */
function rethrowAsInBrowser(error: unknown): never {
  if (!(error instanceof HttpError) || typeof error.body !== 'string') throw error;
  const { status, body: detail } = error;
  throw new HttpError(status, { status, detail }, { message: detail, cause: error });
}
