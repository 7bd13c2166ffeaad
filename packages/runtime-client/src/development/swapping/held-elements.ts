import { BaseComponent } from '../../../../core/src/component/base-component.js';
import type { Mount } from '../../components/mount.js';
import { tracked } from './mounts.js';

/**
 * What `rendered` did to an element, such as drawing a chart, goes when that element is replaced.
 * The returned function runs the hook again where that has happened, after `destroy`, which stops
 * what it started. Other components hear nothing of a swap.
 */
export function rememberHeldElements(): () => void {
  const before = [...tracked.keys()]
    .filter((mount) => mount.instance?.rendered)
    .map((mount) => ({ mount, elements: heldBy(mount) }));

  return () => {
    for (const { mount, elements } of before) {
      if (mount.isDisposed) continue;
      const now = heldBy(mount);
      if (now.every((element) => elements.includes(element))) continue;
      mount.run(() => mount.instance.destroy?.());
      mount.run(() => mount.instance.rendered!());
    }
  };
}

function heldBy(mount: Mount): unknown[] {
  const held = Object.values(mount.refs);
  if (usesRootElement(mount.instance.constructor)) held.push(mount.element);
  return held.filter((each) => each instanceof Node);
}

function usesRootElement(type: object): boolean {
  if (type === BaseComponent || typeof type !== 'function') return false;
  return /\b_element\b/.test(String(type)) || usesRootElement(Object.getPrototypeOf(type));
}
