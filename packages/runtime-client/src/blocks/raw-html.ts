import { fingerprint, toText } from '../../../core/src/html/text.js';
import { labelOf } from '../dom/markers.js';
import { warnStructure } from '../dom/mismatch.js';
import { append, clear, parentOf, type Region } from '../dom/region.js';
import { namespaceIn, parse } from '../dom/template.js';
import { effect } from '../reactivity/effect.js';

export function rawHtml(place: Region, get: () => unknown, origin?: string): void {
  let shown: string | undefined;
  effect(() => {
    const html = toText(get());
    if (html === shown) return;
    shown = html;
    if (place.isServerMade) {
      if (labelOf(place) === fingerprint(html)) return void (place.isServerMade = false);
      if (VIEWI_DEV) warnStructure(origin, place, html);
    }
    clear(place);
    append(place, parse(html, namespaceIn(parentOf(place))));
  });
}
