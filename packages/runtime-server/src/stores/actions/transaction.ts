import { HttpError } from '../../../../core/src/http/http-error.js';
import { Store } from '../../../../core/src/stores/store.js';
import { within } from '../../time-limit.js';
import type { StoreOptions } from '../options.js';
import type { LoadedStore } from '../state/loaded-store.js';
import type { Commit, Visitor } from '../visitor/visitor.js';
import { announcementsOf, changeOf, entriesAfter, type Change } from './changes.js';
import { inFrame, Line, type Frame } from './frames.js';
import { applyUpdate, nameOf, type Update } from './update.js';

/** What a transaction needs of its request. */
export interface TransactionOwner {
  readonly visitor: Visitor;
  readonly loaded: ReadonlyMap<unknown, LoadedStore>;
  readonly options: StoreOptions;
  /** Brings the instances up to the visitor's record. */
  adoptRecord(): void;
}

/** An action, with all the actions that it calls: they commit together or not at all. */
export class Transaction {
  changes: Change[] = [];
  /** What to call once it has committed. */
  listeners: (() => unknown)[] = [];
  /** Set by a logout inside it, which has to wait for the lock. */
  forgetsVisitor: boolean = false;
  /** Set if it ran out of time. Its code may still be running, and writing to the instances. */
  overrun: HttpError | undefined;

  readonly #owner: TransactionOwner;
  readonly #takesLock: boolean;
  readonly #targets = new Set<LoadedStore>();

  constructor(owner: TransactionOwner, takesLock: boolean) {
    this.#owner = owner;
    this.#takesLock = takesLock;
  }

  /** `inspect` sees the result while a throw can still undo the action. */
  async run(update: Update, depth: number, inspect?: (result: unknown) => void): Promise<unknown> {
    const { visitor, loaded, options } = this.#owner;
    for (const store of loaded.values()) store.refuseStrayWrites();
    const { call } = update;
    const checked = Promise.resolve(update.arguments());
    // A schema may refuse a repeat for what its first run did, so the receipt has the first word.
    await (call ? checked.catch(() => {}) : checked);
    let result: unknown;
    const work = async (): Promise<Commit | undefined> => {
      if (this.#takesLock) this.#owner.adoptRecord();
      if (call?.recogniseIn(visitor.record?.receipts)) return void visitor.resendCookie();
      const args = await checked;
      const { text } = update.target.committed;
      result = await this.#apply(update, args, text, depth, (body) =>
        within(body, options.actionTimeout, () => (this.overrun = this.#tooSlow(update))),
      );
      inspect?.(result);
      for (const store of loaded.values()) if (!this.#targets.has(store)) store.refuseStrayWrites();
      this.changes = [...this.#targets].flatMap(
        (one) => changeOf(one, visitor, options.maxSize) ?? [],
      );
      const entries = entriesAfter(this.changes, visitor);
      // A logout ends in cookies, which a repeat that found a receipt would go without.
      return entries && { entries, receipt: this.forgetsVisitor ? undefined : call?.receipt() };
    };

    try {
      await (this.#takesLock ? visitor.update(work) : work());
    } catch (error) {
      for (const store of loaded.values()) store.restore(store.committed);
      throw error;
    }
    for (const target of this.#targets) {
      if (target.wasReset) this.listeners.push(...Store.$listeners(target.store, 'reset'));
      target.wasReset = false;
    }
    for (const { target, next, entry } of this.changes) target.accept(next, entry);
    this.listeners.unshift(...this.changes.flatMap(announcementsOf));
    return result;
  }

  /** Runs an action that one of its own has called. If that fails, it alone is undone. */
  async join(update: Update, depth: number): Promise<unknown> {
    if (this.overrun) throw this.overrun;
    if (update.target.isPersisted && !this.#takesLock) {
      throw new Error(
        `A 'none' store calls ${nameOf(update)}, so it must inject that store, or Stores.`,
      );
    }
    const args = await update.arguments();
    const { loaded } = this.#owner;
    const moments = new Map(Array.from(loaded.values(), (store) => [store, store.now()]));
    const listenerCount = this.listeners.length;
    try {
      return await this.#apply(update, args, moments.get(update.target)!.text, depth);
    } catch (error) {
      for (const store of loaded.values()) store.restore(moments.get(store) ?? store.committed);
      this.listeners.length = listenerCount;
      throw error;
    }
  }

  async #apply(
    update: Update,
    args: unknown[],
    previous: string,
    depth: number,
    limit: (body: Promise<unknown>) => Promise<unknown> = (body) => body,
  ): Promise<unknown> {
    const { target, action } = update;
    const frame: Frame = { owner: this.#owner, depth, transaction: this, line: new Line() };
    this.#targets.add(target);
    // The actions that it has called without awaiting them belong to it too.
    const result = await inFrame(frame, () =>
      limit(applyUpdate(update, args, previous).finally(() => frame.line.idle())),
    );
    for (const listener of Store.$listeners(target.store, `after ${action}`)) {
      this.listeners.push(() => listener(result, ...args));
    }
    return result;
  }

  #tooSlow(update: Update): HttpError {
    const { actionTimeout } = this.#owner.options;
    const message = `${nameOf(update)} took over ${actionTimeout} ms (stores.actionTimeout), so it was undone.`;
    return new HttpError(504, undefined, { message });
  }
}
