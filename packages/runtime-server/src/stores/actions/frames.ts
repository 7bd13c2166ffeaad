import { AsyncLocalStorage } from 'node:async_hooks';
import type { Transaction } from './transaction.js';

/** Runs tasks one at a time, in the order of arrival. */
export class Line {
  #last: Promise<unknown> = Promise.resolve();

  run<T>(task: () => Promise<T>): Promise<T> {
    const outcome = this.#last.then(task);
    this.#last = outcome.catch(() => {});
    return outcome;
  }

  async idle(): Promise<void> {
    for (let last; last !== this.#last;) await (last = this.#last);
  }
}

/** An action's body, or the listeners that follow a commit. */
export interface Frame {
  /** The request's. */
  readonly owner: object;
  readonly depth: number;
  /** Set while the actions that are called from here join it. */
  transaction: Transaction | undefined;
  /** Those actions. */
  readonly line: Line;
}

// Only the async context tells an action that another has called from one that runs beside it.
// It slows every promise, so it is on only while there is an action.
const frames = new AsyncLocalStorage<Frame>();
let openFrames = 0;

export function currentFrame(owner: object): Frame | undefined {
  const frame = frames.getStore();
  return frame?.owner === owner ? frame : undefined;
}

export async function inFrame<T>(frame: Frame, work: () => Promise<T>): Promise<T> {
  openFrames++;
  try {
    return await frames.run(frame, work);
  } finally {
    frame.transaction = undefined;
    if (--openFrames === 0) frames.disable();
  }
}
