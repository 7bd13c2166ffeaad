import { hooks } from '../development/hooks.js';
import type { Load } from '../page/load.js';
import { observeWith } from './cell.js';

export interface Disposable {
  dispose(): void;
}

let current: Owner;

/** A piece of the page that ends as a whole: a branch, a row, a component. */
export class Owner implements Disposable {
  isDisposed = false;
  /** Takes the errors from inside, in place of the console. */
  onError: ((error: unknown) => void) | undefined;
  #owned: Disposable[] | undefined;

  /** The parent gives context. It does not dispose of this owner unless it also `own`s it. */
  constructor(
    public parent: Owner | undefined,
    readonly load: Load = parent!.load,
  ) {}

  own(part: Disposable): void {
    // Most own one thing, and a first `push` would make room for seventeen.
    if (this.#owned) this.#owned.push(part);
    else this.#owned = [part];
  }

  /** Runs `work` so that what it creates belongs here, and no error of it gets past. */
  run(work: () => void): void {
    const outer = current;
    const observer = observeWith(undefined);
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    try {
      work();
    } catch (error) {
      this.fail(error);
    } finally {
      current = outer;
      observeWith(observer);
    }
  }

  fail(error: unknown): void {
    // A loop, since the error may be that the stack is nearly used up.
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let taker: Owner | undefined = this;
    while (taker && !taker.onError) taker = taker.parent;
    if (taker) taker.onError!(error);
    else {
      console.error(error);
      if (VIEWI_DEV) hooks.failed?.(error);
    }
  }

  dispose(): void {
    this.isDisposed = true;
    const owned = this.#owned;
    this.#owned = undefined;
    owned?.forEach((part) => part.dispose());
  }
}

export function currentOwner(): Owner {
  return current;
}

export function onDispose(dispose: () => void): void {
  current.own({ dispose });
}
