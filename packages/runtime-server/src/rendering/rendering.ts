import type { Container } from '../../../core/src/injection/container.js';
import { Budget, type RenderLimits } from './budget.js';
import type { Guard } from './frame.js';
import type { RenderStyles } from './styles.js';
import type { View, ViewTable } from './view.js';

/** The state of one render: what it still waits for, and whether it has failed. */
export class Rendering implements Guard {
  /** The page and its layouts, until each is mounted. */
  readonly outermost = new Set<View>();
  /** What `<DelayRender>` put off. */
  readonly delayed: (() => void)[] = [];
  readonly budget: Budget;

  #lastId = 0;
  /** How much work is under way for each boundary, and for the render as a whole. */
  readonly #pending = new Map<Guard, number>();
  #failure: { error: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(
    readonly views: ViewTable,
    readonly container: Container,
    readonly onContained: (error: unknown) => void,
    readonly styles?: RenderStyles,
    limits?: RenderLimits,
  ) {
    this.budget = new Budget(this, limits);
  }

  nextId(): number {
    return ++this.#lastId;
  }

  waitFor(work: Promise<void>, guard: Guard): void {
    const count = (change: number): number => {
      const left = (this.#pending.get(guard) ?? 0) + change;
      this.#pending.set(guard, left);
      return left;
    };
    count(1);
    void work
      .catch((error: unknown) => guard.fail(error))
      .then(() => {
        if (count(-1) === 0 || !guard.isLive()) this.#wake?.();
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
      if (this.#isWaiting()) await new Promise<void>((resolve) => (this.#wake = resolve));
      else if (this.delayed.length > 0) this.delayed.splice(0).forEach((render) => render());
      else return;
    }
  }

  /** What a failed boundary still waits for will never be shown, so it holds nothing up. */
  #isWaiting(): boolean {
    for (const [guard, left] of this.#pending) {
      if (left > 0 && guard.isLive()) return true;
      this.#pending.delete(guard);
    }
    return false;
  }
}
