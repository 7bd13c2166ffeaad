import { labelOf } from '../dom/markers.js';
import { clear, moveInto, offscreen, type Region } from '../dom/region.js';
import type { Content } from '../dom/template.js';
import { disposeFailed } from '../page/kept-layout.js';
import { whenShown } from '../page/load.js';
import { cell, read, write } from '../reactivity/cell.js';
import { effect } from '../reactivity/effect.js';
import { currentOwner } from '../reactivity/owner.js';
import { Branch } from './branch.js';

export function errorBoundary(place: Region, content?: Content, fallback?: Content): void {
  const failure = cell<{ error: unknown } | undefined>(undefined);
  const failedOnServer = place.isServerMade && labelOf(place) === '!';
  // The server's fallback stays in view while the content gets its try in the browser.
  const attempt = new Branch(failedOnServer ? offscreen(place) : { ...place });
  place.isServerMade = failedOnServer;
  const recovery = new Branch(place);

  effect(() => {
    const failed = read(failure);
    if (!failed) return;
    disposeFailed(attempt);
    if (!place.isServerMade) clear(place);
    recovery.show(fallback, cell(failed.error));
  });
  attempt.show(() => {
    currentOwner().onError = (error) => {
      if (failure.value) return;
      // The server has logged what failed there.
      if (!place.isServerMade) console.error(error);
      write(failure, { error });
    };
    if (failedOnServer) whenShown(() => moveInto(attempt.place, place), true);
    content?.(attempt.place);
  });
}
