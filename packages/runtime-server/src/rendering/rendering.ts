import type { Container } from '../../../core/src/injection/container.js';
import type { Guard } from './frame.js';
import type { View, ViewTable } from './view.js';

/** The state of one render: what it still waits for, and whether it has failed. */
export class Rendering implements Guard {
  /** The page and its layouts, until each is mounted. */
  readonly outermost = new Set<View>();
  /** What `<DelayRender>` put off. */
  readonly delayed: (() => void)[] = [];

  #lastId = 0;
  #pending = 0;
  #failure: { error: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(
    readonly views: ViewTable,
    readonly container: Container,
    readonly onContained: (error: unknown) => void,
  ) {}

  nextId(): number {
    return ++this.#lastId;
  }

  waitFor(work: Promise<void>, guard: Guard): void {
    this.#pending++;
    void work
      .catch((error: unknown) => guard.fail(error))
      .then(() => {
        if (--this.#pending === 0) this.#wake?.();
      });
  }

  fail(error: unknown): void {
    this.#failure ??= { error };
    this.#wake?.();
  }

  isLive(): boolean {
    return !this.#failure;
  }

  /** Resolves when every hole is filled, and rejects with the first failure. */
  async finish(): Promise<void> {
    for (;;) {
      if (this.#failure) throw this.#failure.error;
      if (this.#pending > 0) await new Promise<void>((resolve) => (this.#wake = resolve));
      else if (this.delayed.length > 0) this.delayed.splice(0).forEach((render) => render());
      else return;
    }
  }
}
