import { untrack } from '../reactivity/cell.js';
import { currentOwner, onDispose } from '../reactivity/owner.js';
import { afterFlush } from '../reactivity/scheduler.js';
import type { Mount } from './mount.js';

/** `#name`. Of several targets of one name, as in a loop, the newest stands. */
export function setRef(mount: Mount, name: string, target: object): void {
  const assign = (value: object | null): void => {
    untrack(() => (mount.refs[name] = mount.instance[name] = value));
  };
  const owner = currentOwner();
  // The server has no refs, so the rest of the template must be adopted without them too.
  if (owner.load.isOpen) afterFlush(() => owner.isDisposed || owner.run(() => assign(target)));
  else assign(target);
  onDispose(() => {
    if (mount.refs[name] === target) assign(null);
  });
}
