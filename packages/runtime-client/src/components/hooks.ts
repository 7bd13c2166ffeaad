import { runHooks } from '../../../core/src/component/hooks.js';
import type { Mount } from './mount.js';

/** Starts a component that has `init`, `mounting` or `mounted`. */
export function startWithHooks(mount: Mount, setProps: () => void, render: () => void): void {
  const { instance, load } = mount;
  const waiting = runHooks(
    instance,
    load.session.container,
    mount,
    setProps,
    () => !mount.isDisposed,
  );
  if (waiting && load.isOpen) {
    const rendered = waiting.then(() => mount.run(render));
    // Once it is gone, as after a sibling's failure in a boundary, it holds the page up no more.
    const gone = new Promise<void>((dispose) => mount.own({ dispose }));
    return load.waitFor(Promise.race([rendered, gone]), mount);
  }
  if (waiting) {
    // It appears in a page that is already shown, so it renders now and fills in later.
    load.waitFor(waiting, mount);
    if (!mount.hasProps) setProps();
  }
  render();
}
