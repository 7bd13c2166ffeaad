import type { Container } from '../../../core/src/injection/container.js';
import { currentOwner, type Owner } from '../reactivity/owner.js';
import { afterFlush, flush } from '../reactivity/scheduler.js';

/** Where components get their services. A kept layout's is pointed at each new page's container. */
export interface Session {
  container: Container;
}

/** One hydration or navigation. While it is open, components wait for their data as on the server. */
export class Load {
  isOpen = true;
  /** What `<DelayRender>` put off. */
  readonly delayed: (() => void)[] = [];
  /** What waits for the page to be in the document: first what places nodes, then what uses them. */
  readonly placing: (() => void)[] = [];
  readonly using: (() => void)[] = [];
  readonly #pending: Promise<void>[] = [];

  constructor(readonly session: Session) {}

  waitFor(work: Promise<void>, owner: Owner): void {
    const settled = work.catch((error: unknown) => {
      // A page that was left aborts its calls, and nobody needs to hear of that.
      if (!owner.isDisposed) owner.fail(error);
    });
    if (this.isOpen) this.#pending.push(settled);
  }

  /** Resolves when nothing is left to wait for. */
  async settle(): Promise<void> {
    for (;;) {
      flush();
      if (this.#pending.length > 0) await Promise.all(this.#pending.splice(0));
      else if (this.delayed.length > 0) for (const render of this.delayed.splice(0)) render();
      else return;
    }
  }

  close(): void {
    flush();
    this.isOpen = false;
    for (const render of this.delayed.splice(0)) render();
    this.runShown();
    flush();
  }

  runShown(): void {
    for (const task of [...this.placing.splice(0), ...this.using.splice(0)]) task();
  }
}

/** Runs `task` once what is being rendered is in the document, unless it is gone by then. */
export function whenShown(task: () => void, isPlacing?: boolean): void {
  const owner = currentOwner();
  const { load } = owner;
  (isPlacing ? load.placing : load.using).push(() => {
    if (!owner.isDisposed) owner.run(task);
  });
  if (!load.isOpen) afterFlush(() => load.runShown());
}
