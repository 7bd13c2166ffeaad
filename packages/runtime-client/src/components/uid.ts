import { insertMarkers, labelOf, markedRegion } from '../dom/markers.js';
import { clear, firstIn, parentOf, type Region } from '../dom/region.js';

/** The server wraps a component that reads `_uid` in markers that hold its id. */
export function uidRegion(place: Region): [inner: Region, uid?: string] {
  const sent = place.isServerMade ? markedRegion(firstIn(place)) : undefined;
  if (sent?.end!.nextSibling === place.end) {
    place.isServerMade = false;
    return [sent, labelOf(sent)];
  }
  clear(place);
  return [insertMarkers(parentOf(place), place.end)];
}
