import { append, type Region } from '../dom/region.js';
import { whenShown } from '../page/load.js';
import { currentOwner, onDispose } from '../reactivity/owner.js';
import { apply, createLink, fetchStyles, hold, sheetsOf, whenLoaded } from './sheets.js';

/** `<CssBundle>`. Its links stand where the tag does, since their place decides the cascade. */
export function cssBundle(place: Region, key: string): void {
  if (place.isServerMade) {
    place.isServerMade = false;
    return;
  }
  const links = sheetsOf(key).map(createLink);
  for (const link of links) append(place, link);
  const owner = currentOwner();
  if (!owner.load.isOpen) return;

  // Links load only once they are in the document, which is too late for a page that is built
  // outside it. So the navigation waits for copies in the head, which stand in until then.
  const loading = fetchStyles(key);
  if (loading) owner.load.waitFor(loading as Promise<void>, owner);
  const release = hold(key);
  onDispose(release);
  whenShown(() => apply(key), true);
  void Promise.all(links.map(whenLoaded)).then(release);
}
