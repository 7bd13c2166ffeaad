import { hooks } from '../development/hooks.js';
import { insertMarkers, labelOf, markedRegion } from '../dom/markers.js';
import { clear, firstIn, parentOf, type Region } from '../dom/region.js';
import { currentOwner } from '../reactivity/owner.js';
import { Mount } from './mount.js';
import type { Tag, View } from './view.js';

export function component(place: Region, view: View, tag: Tag): void {
  const owner = currentOwner();
  if ((owner as Mount).mountLayout) return (owner as Mount).mountLayout!(view, tag);

  let uid: string | undefined;
  if (view.usesUid) {
    // The server wraps such a component in markers that hold its id.
    const sent = place.isServerMade ? markedRegion(firstIn(place)) : undefined;
    const isWhole = sent?.end!.nextSibling === place.end;
    if (isWhole) uid = labelOf(sent);
    else clear(place);
    place.isServerMade = false;
    place = isWhole ? sent : insertMarkers(parentOf(place), place.end);
  }
  if (VIEWI_DEV && hooks.mount) return hooks.mount(owner, view, tag, place, uid);
  const mount = new Mount(owner, view, tag, uid);
  owner.own(mount);
  mount.start(place);
}
