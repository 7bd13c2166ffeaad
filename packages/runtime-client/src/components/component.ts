import { hooks } from '../development/hooks.js';
import type { Region } from '../dom/region.js';
import { currentOwner } from '../reactivity/owner.js';
import { Mount } from './mount.js';
import type { Tag, View } from './view.js';

export function component(place: Region, view: View, tag: Tag): void {
  const owner = currentOwner();
  if ((owner as Mount).mountLayout) return (owner as Mount).mountLayout!(view, tag);

  let uid: string | undefined;
  if (view.uidRegion) [place, uid] = view.uidRegion(place);
  if (VIEWI_DEV && hooks.mount) return hooks.mount(owner, view, tag, place, uid);
  const mount = new Mount(owner, view, tag, uid);
  owner.own(mount);
  mount.start(place);
}
