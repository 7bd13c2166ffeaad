import { CallTracker } from '../../../core/src/http/call-tracker.js';

// Taken before a test can put fake timers in its place.
const { setImmediate } = globalThis;

/** Resolves after every promise chain that can go on by itself. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Tracks calls without `setTimeout`, so that waiting for them works under fake timers. */
export class TestCalls extends CallTracker {
  readonly #calls: Promise<unknown>[] = [];

  override track(call: Promise<unknown>): void {
    super.track(call);
    this.#calls.push(call);
  }

  override async idle(): Promise<void> {
    for (let awaited = -1; awaited < this.#calls.length;) {
      awaited = this.#calls.length;
      await Promise.allSettled(this.#calls);
      await nextTurn();
    }
  }
}
