import { isSafeMethod } from '../../../../core/src/http/headers.js';
import { HttpError } from '../../../../core/src/http/http-error.js';
import type { RequestContext } from '../../http/request-context.js';
import type { LoadedStore } from '../state/loaded-store.js';
import { currentFrame, inFrame, Line } from './frames.js';
import { Transaction, type TransactionOwner } from './transaction.js';
import { nameOf, refuseLoop, type Update } from './update.js';

/** Marks a bridged call that an action is waiting for, with the visitor's lock in its hands. */
export const LOCK_HEADER = 'x-viewi-inside-action';

interface Owner extends TransactionOwner {
  readonly context: RequestContext;
  load(): Promise<void>;
  mayWriteRecord(store: LoadedStore): boolean;
}

/** Runs the actions of one request, one transaction at a time. */
export class ActionRunner {
  readonly changed = new Set<LoadedStore>();
  /** Set once an action has run out of time. Nothing that the instances hold can be trusted then. */
  overrun: HttpError | undefined;
  isAnswered: boolean = false;

  readonly #owner: Owner;
  readonly #line = new Line();
  readonly #pending = new Set<Promise<unknown>>();

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** Whether the caller is an action, or a listener that follows one. */
  get isCalledByStore(): boolean {
    return currentFrame(this.#owner) !== undefined;
  }

  /** Whether the instances hold only what has been committed. */
  get isIdle(): boolean {
    return this.#pending.size === 0 && !this.overrun;
  }

  get isInsideAction(): boolean {
    return currentFrame(this.#owner)?.transaction !== undefined;
  }

  /** `inspect` sees the result while a throw can still undo the action. */
  async perform(update: Update, inspect?: (result: unknown) => void): Promise<unknown> {
    const frame = currentFrame(this.#owner);
    const depth = (frame?.depth ?? 0) + 1;
    refuseLoop(update, depth);
    const transaction = frame?.transaction;
    if (transaction) return frame.line.run(() => transaction.join(update, depth));
    return this.#track(this.#transact(update, depth, inspect));
  }

  /** Runs `task` while no transaction of this request is open. */
  between(task: () => Promise<void>): Promise<void> {
    return this.#track(this.#line.run(task));
  }

  async forget(): Promise<void> {
    const transaction = currentFrame(this.#owner)?.transaction;
    if (transaction) return void (transaction.forgetsVisitor = true);
    this.#refuseDeadlock('Forgetting the visitor');
    await this.between(() => this.#forget());
  }

  async idle(): Promise<void> {
    while (this.#pending.size > 0) await Promise.allSettled(this.#pending);
  }

  async #transact(
    update: Update,
    depth: number,
    inspect?: (result: unknown) => void,
  ): Promise<unknown> {
    const takesLock = this.#owner.mayWriteRecord(update.target);
    const transaction = new Transaction(this.#owner, takesLock);
    const result = await this.#line.run(async () => {
      if (this.overrun) throw this.overrun;
      if (takesLock) await this.#checkVisitor(nameOf(update));
      try {
        return await transaction.run(update, depth, inspect);
      } finally {
        this.overrun = transaction.overrun;
        if (transaction.forgetsVisitor) await this.#forget();
      }
    });
    for (const { target } of transaction.changes) this.changed.add(target);
    if (transaction.listeners.length > 0) await this.#announce(transaction.listeners, depth);
    return result;
  }

  /** The commit stands whatever a listener does, so its failure is not the action's. */
  #announce(listeners: (() => unknown)[], depth: number): Promise<void> {
    const owner = this.#owner;
    return inFrame({ owner, depth, transaction: undefined, line: new Line() }, async () => {
      for (const listener of listeners) {
        try {
          await listener();
        } catch (error) {
          owner.context.report(error);
        }
      }
    });
  }

  async #forget(): Promise<void> {
    const { visitor, loaded } = this.#owner;
    try {
      await visitor.forget();
    } finally {
      for (const store of loaded.values()) {
        store.adopt(undefined, true);
        this.changed.add(store);
      }
    }
  }

  async #checkVisitor(action: string): Promise<void> {
    const { context, visitor } = this.#owner;
    this.#refuseDeadlock(action);
    await this.#owner.load();
    // A page has dropped the bad cookie, and goes on as for a new visitor.
    if (visitor.wasMalformed && !isSafeMethod(context.request.method)) {
      throw new HttpError(400, 'The visitor id is not valid. Try again.');
    }
    if (this.isAnswered && !visitor.record) {
      throw new Error(
        `${action} came after the response, too late to give a new visitor a cookie.`,
      );
    }
  }

  #refuseDeadlock(subject: string): void {
    if (!this.#owner.context.request.headers[LOCK_HEADER]) return;
    throw new Error(
      `${subject} is in a call that an action of the same visitor is waiting for, so each would ` +
        'wait for the other. Inject the store in the first action, and call it directly.',
    );
  }

  #track<T>(work: Promise<T>): Promise<T> {
    const end = (): boolean => this.#pending.delete(work);
    this.#pending.add(work);
    work.then(end, end);
    return work;
  }
}
