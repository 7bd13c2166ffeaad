import { cell, forget, observeWith, write, type Cell, type Edge, type Observer } from './cell.js';
import { currentOwner, type Disposable, type Owner } from './owner.js';

let created = 0;

class Effect implements Observer, Disposable {
  readonly order = created++;
  isQueued = false;
  sources: Edge | undefined;

  constructor(
    private work: (() => void) | undefined,
    private readonly owner: Owner,
  ) {}

  run(): void {
    if (!this.work) return;
    if (this.sources) forget(this);
    const outer = observeWith(this);
    try {
      this.work();
    } catch (error) {
      this.owner.fail(error);
    }
    observeWith(outer);
  }

  dispose(): void {
    this.work = undefined;
    forget(this);
  }
}

/** Runs `work` now, and again after anything that it read has changed. */
export function effect(work: () => void, owner: Owner = currentOwner()): Disposable {
  const running = new Effect(work, owner);
  owner.own(running);
  running.run();
  return running;
}

/** A cell that follows `compute`. */
export function follow(compute: () => unknown): Cell {
  const result = cell<unknown>(undefined);
  effect(() => write(result, compute()));
  return result;
}
