import { lockBusy } from '../errors.js';

/** Runs one task at a time for each key, in the order of arrival. */
export class KeyQueue {
  /** A key is here while a task of it runs, with the tasks that wait for it. */
  readonly #waiting = new Map<string, Set<() => void>>();
  readonly #onIdle: (() => void)[] = [];

  async run<T>(key: string, timeout: number, task: () => Promise<T>): Promise<T> {
    const waiting = this.#waiting.get(key);
    if (waiting) await waitInLine(waiting, timeout);
    else this.#waiting.set(key, new Set());
    try {
      return await task();
    } finally {
      this.#passOn(key);
    }
  }

  /** Resolves when no task runs or waits. */
  async idle(): Promise<void> {
    if (this.#waiting.size > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  #passOn(key: string): void {
    const [next] = this.#waiting.get(key)!;
    if (next) return next();
    this.#waiting.delete(key);
    if (this.#waiting.size === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}

function waitInLine(line: Set<() => void>, timeout: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      line.delete(proceed);
      reject(lockBusy());
    }, timeout);
    function proceed(): void {
      line.delete(proceed);
      clearTimeout(timer);
      resolve();
    }
    line.add(proceed);
  });
}
