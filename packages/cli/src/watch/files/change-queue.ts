import { setTimeout as sleep } from 'node:timers/promises';
import type { FileChange } from './file-watcher.js';

/** Code is often saved several files at once, by a refactoring or a change of branch. */
const MILLISECONDS_FOR_CODE = 15;
/** An editor empties a file before it fills it, and an empty template would end its components. */
const MILLISECONDS_FOR_EMPTY = 150;

/** Hands changes over in batches, one batch at a time. */
export class ChangeQueue {
  readonly #waiting = new Map<string, FileChange>();
  #working: Promise<void> | undefined;

  /** `work` never rejects. It runs once at the start, with no changes. */
  constructor(private readonly work: (changes: FileChange[]) => Promise<void>) {
    this.#working = Promise.resolve()
      .then(() => work([]))
      .then(() => this.#drain());
  }

  get isBusy(): boolean {
    return this.#working !== undefined;
  }

  add(change: FileChange): void {
    this.#waiting.set(change.path, change);
    this.#working ??= this.#drain();
  }

  async idle(): Promise<void> {
    while (this.#working) await this.#working;
  }

  async #drain(): Promise<void> {
    while (this.#waiting.size > 0) {
      await sleep(
        this.#some(({ file }) => !/\.(html|css)$/.test(file)) ? MILLISECONDS_FOR_CODE : 0,
      );
      const deadline = Date.now() + MILLISECONDS_FOR_EMPTY;
      while (this.#some(({ isEmpty }) => isEmpty) && Date.now() < deadline) await sleep(5);
      const changes = [...this.#waiting.values()];
      this.#waiting.clear();
      await this.work(changes);
    }
    this.#working = undefined;
  }

  #some(test: (change: FileChange) => boolean): boolean {
    return [...this.#waiting.values()].some(test);
  }
}
