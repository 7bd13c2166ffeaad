import type { ComponentLink } from '../../../core/src/component/link.js';
import { effect } from '../reactivity/effect.js';
import { Mount } from './mount.js';

function watch(
  this: Mount,
  source: () => unknown,
  callback: (now: never, before: never) => void,
): () => void {
  if (this.isDisposed) return () => {};
  let isFirst = true;
  let last: unknown;
  const watcher = effect(() => {
    const before = last;
    const now = (last = source());
    if (!isFirst && !Object.is(now, before))
      this.run(() => callback(now as never, before as never));
    isFirst = false;
  }, this);
  return () => watcher.dispose();
}

/** Called in apps that use `watch`, so that others do not carry it. */
export function enableWatch(): void {
  (Mount.prototype as ComponentLink).watch = watch;
}
