/** The scrolling, focus and announcement that a full load would bring with it. */

import { tick } from '../../../core/src/state/tick.js';
import { markEntry, restorePosition, type HistoryMode, type ScrollPosition } from './history.js';

/** Screen readers miss a change in a live region that has only just appeared. */
const ANNOUNCEMENT_DELAY = 100;

let announcer: HTMLElement | undefined;

/** Wraps the swap of the pages. `position` is where the visitor once left this history entry. */
export function arriveAtNewPage(position: ScrollPosition | undefined, swap: () => void): void {
  // Before the swap, so that what a `rendered` hook does with focus and scroll stands.
  resetFocus();
  restorePosition([0, 0]);
  swap();
  scrollToPlace(position);
  autofocus(!!position || !!location.hash);
  announcePage();
}

/** Follows a change of query or hash. One that replaces the entry disturbs as little as it can. */
export async function arriveInSamePage(
  from: URL,
  mode: HistoryMode,
  position: ScrollPosition | undefined,
): Promise<void> {
  if (mode === 'push') {
    restorePosition([0, 0]);
    // Someone who is typing a search or choosing a filter has not finished with the field.
    if (!document.activeElement?.matches('input,select,textarea')) {
      resetFocus();
      announcePage();
    }
  }
  if (mode !== 'replace' || from.hash !== location.hash) {
    await tick();
    scrollToPlace(position);
  }
}

/** Makes the next Tab start from the top of the document. */
function resetFocus(): void {
  const { body } = document;
  const isFocusable = body.hasAttribute('tabindex');
  if (!isFocusable) body.tabIndex = -1;
  body.focus({ preventScroll: true });
  if (!isFocusable) body.removeAttribute('tabindex');
}

/** Goes to where the visitor left this entry, or else to the target of its hash. */
function scrollToPlace(position: ScrollPosition | undefined): void {
  if (position) {
    restorePosition(position);
  } else if (location.hash) {
    // Only the browser's own jump sets `:target`, opens a `<details>` and moves the Tab position.
    location.replace(location.href);
    markEntry();
  }
}

/** Honours `autofocus`, unless the page has put the focus somewhere itself. */
function autofocus(preventScroll: boolean): void {
  for (const element of document.querySelectorAll<HTMLElement>('[autofocus]')) {
    if (document.activeElement === document.body) element.focus({ preventScroll });
  }
}

function announcePage(): void {
  const region = (announcer ??= document.createElement('viewi-announcer'));
  region.ariaLive = 'assertive';
  // A strict Content-Security-Policy allows this, but not a `style` attribute.
  region.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:pre';
  // Emptied first, so that a page with the title of the last one is announced too.
  region.textContent = '';
  document.body.append(region);
  setTimeout(() => {
    region.textContent =
      document.title || document.querySelector('h1')?.textContent || location.pathname;
  }, ANNOUNCEMENT_DELAY);
}
