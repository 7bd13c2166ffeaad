import type { Region } from '../dom/region.js';
import type { Content } from '../dom/template.js';
import { currentOwner } from '../reactivity/owner.js';

/** While a page loads, waits for the rest of it as the server does. Later there is no rest. */
export function delayRender(place: Region, content: Content): void {
  const owner = currentOwner();
  if (!owner.load.isOpen) return content(place);
  owner.load.delayed.push(() => {
    if (!owner.isDisposed) owner.run(() => content(place));
  });
}
