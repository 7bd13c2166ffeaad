import type { Mount } from '../components/mount.js';
import type { Region } from '../dom/region.js';
import type { Content } from '../dom/template.js';
import { cell, type Cell } from '../reactivity/cell.js';
import { effect, follow } from '../reactivity/effect.js';
import { onDispose } from '../reactivity/owner.js';
import { toView } from '../reactivity/views.js';
import { Branch } from './branch.js';

/** A `<slot>` that is in the page now. Navigation gives those of a kept layout new content. */
export interface Outlet {
  name: string;
  branch: Branch;
  data: Cell;
}

export function slot(
  place: Region,
  mount: Mount,
  name: string,
  fallback?: Content,
  getData?: () => unknown,
): void {
  const data = getData ? follow(() => toView(getData())) : cell(undefined);
  const branch = new Branch(place);
  effect(() => branch.show(mount.slots[name] || fallback, data));

  const { outlets } = mount;
  if (!outlets) return;
  const outlet = { name, branch, data };
  outlets.add(outlet);
  onDispose(() => outlets.delete(outlet));
}
