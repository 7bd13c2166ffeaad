import type { ComponentLink } from '../../../core/src/component/link.js';
import { effect } from '../reactivity/effect.js';
import type { Disposable } from '../reactivity/owner.js';
import { Mount } from './mount.js';

function watch(
  this: Mount,
  source: () => unknown,
  callback: (now: never, before: never) => void,
): () => void {
  let watcher: Disposable | undefined;
  let isStopped = false;
  const start = (): void => {
    if (watcher || isStopped || this.isDisposed) return;
    let isFirst = true;
    let last: unknown;
    watcher = effect(() => {
      const before = last;
      const now = (last = source());
      if (!isFirst && !Object.is(now, before))
        this.run(() => callback(now as never, before as never));
      isFirst = false;
    }, this);
  };

  // In a constructor or `init`, the arrival of the props would count as a change.
  if (this.hasProps) start();
  else {
    const { onProps } = this;
    this.onProps = () => {
      onProps?.();
      start();
    };
  }
  return () => {
    isStopped = true;
    watcher?.dispose();
  };
}

/** Called in apps that use `watch`, so that others do not carry it. */
export function enableWatch(): void {
  (Mount.prototype as ComponentLink).watch = watch;
}
