/**
 * The session history. Each entry carries its index in `history.state`, which tells how far the
 * visitor went back or forward, and whose scroll position to restore.
 */

export type ScrollPosition = [left: number, top: number];

/** How a URL gets into the history. On a traversal the browser has put it there already. */
export type HistoryMode = 'push' | 'replace' | 'traverse';

const STORAGE_KEY = 'viewi:scroll';

// The two indexes differ while a traversal waits for its page.
let browserIndex: number;
let shownIndex: number;
let browserHref: string;
let positions: Record<number, ScrollPosition | undefined> = {};

/** After a reload, Back and Forward stay in this document, and may come before its script does. */
export function hasMovedUnseen(): boolean {
  const loaded = history.state?.viewi && performance.getEntriesByType('navigation')[0]?.name;
  return !!loaded && new URL(loaded).pathname !== location.pathname;
}

/**
 * Calls `onMove` when the browser moves to another entry of this document. `isNew` marks an entry
 * that it has just made, for a link to a hash.
 */
export function watchHistory(onMove: (isNew: boolean) => void): void {
  // The clock keeps a new document's indexes apart from those of earlier ones in this tab.
  shownIndex = browserIndex = history.state?.viewi ?? Date.now();
  // Reading the storage blocks, and a new entry has nothing in it.
  if (history.state?.viewi) withStorage(() => (positions = storedPositions()));
  markEntry();
  keepPositionsAcrossLoads();
  addEventListener('scroll', savePosition);

  addEventListener('popstate', () => {
    const index: number | undefined = history.state?.viewi;
    const hasMoved = index ? index !== browserIndex : location.href !== browserHref;
    if (hasMoved) browserIndex = index ?? browserIndex + 1;
    markEntry();
    if (hasMoved) onMove(!index);
  });
}

/** Makes `url` the entry on show. Gives the position at which the visitor left it, if they did. */
export function enter(url: URL, mode: HistoryMode): ScrollPosition | undefined {
  if (mode === 'push' && url.href !== location.href) {
    savePosition();
    // The application may have overwritten the state of the entry that is being left.
    markEntry();
    history.pushState({ viewi: ++browserIndex }, '', url);
  }
  markEntry(url);
  shownIndex = browserIndex;
  if (mode === 'traverse') return positions[shownIndex];
  savePosition();
}

function isOnShownEntry(): boolean {
  return browserIndex === shownIndex;
}

/** Undoes a traversal that was held back. */
export function returnToShownEntry(): void {
  if (!isOnShownEntry()) history.go(shownIndex - browserIndex);
}

/** Leaves `url` to the browser and the server. */
export function loadFully(url: URL, mode: HistoryMode): void {
  // Given the current URL with a hash, `assign` and `replace` would only scroll.
  if (url.href === location.href) location.reload();
  else if (mode === 'push') location.assign(url);
  else location.replace(url);
}

export function savePosition(): void {
  positions[shownIndex] = [scrollX, scrollY];
}

export function restorePosition([left, top]: ScrollPosition): void {
  scrollTo({ left, top, behavior: 'instant' });
}

export function markEntry(url?: URL): void {
  history.replaceState({ ...history.state, viewi: browserIndex }, '', url);
  browserHref = location.href;
}

/**
 * Within a document we restore positions, since the browser would scroll before the page is there.
 * Across documents the browser does, since it need not wait for a script.
 */
function keepPositionsAcrossLoads(): void {
  const position = positions[shownIndex];
  // Only the entry that a document was left from could be handed back to the browser.
  if (position && history.scrollRestoration === 'manual') restorePosition(position);

  const takeOver = (): void => void (history.scrollRestoration = 'manual');
  takeOver();
  addEventListener('pageshow', takeOver);
  addEventListener('pagehide', () => {
    if (isOnShownEntry()) history.scrollRestoration = 'auto';
    withStorage(
      () => (sessionStorage[STORAGE_KEY] = JSON.stringify({ ...storedPositions(), ...positions })),
    );
  });
}

function storedPositions(): typeof positions {
  return JSON.parse(sessionStorage[STORAGE_KEY] ?? '{}');
}

function withStorage(use: () => unknown): void {
  try {
    use();
  } catch {
    // Storage is blocked or full. Positions then last as long as the document.
  }
}
