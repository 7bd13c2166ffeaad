import { untrack } from '../reactivity/cell.js';
import { onDispose } from '../reactivity/owner.js';
import type { Mount } from './mount.js';

/** `#name`. Of several targets of one name, as in a loop, the newest stands. */
export function setRef(mount: Mount, name: string, target: object): void {
  const assign = (value: object | null): void => {
    untrack(() => (mount.refs[name] = mount.instance[name] = value));
  };
  assign(target);
  onDispose(() => {
    if (mount.refs[name] === target) assign(null);
  });
}
