import { afterFlush } from '../reactivity/scheduler.js';
import type { Mount } from './mount.js';

/**
 * Follows a component's `model` event. The parent may have refused the value or put the old one
 * back, and then no prop has changed, but the component must still show what the parent holds.
 */
export function restoreModel(mount: Mount): void {
  afterFlush(() => {
    if (!mount.isDisposed) mount.run(() => (mount.instance.model = mount.props.model));
  });
}
