import { pageRegionIn } from '../dom/markers.js';
import { append, nodesIn, offscreen, type Region } from '../dom/region.js';
import type { Content } from '../dom/template.js';
import { whenShown } from './load.js';

const heads = new WeakMap<Element, Region>();

/** A template that is a whole document. `place` is the page's part of the body. */
export function documentBlock(
  place: Region,
  head: Content,
  body: Content,
  bindRoots?: (html: Element, head: Element, body: Element) => void,
): void {
  const bind = (): void => bindRoots?.(document.documentElement, document.head, document.body);
  const shownHead = heads.get(document.head);
  if (shownHead) {
    const staged = offscreen(shownHead);
    whenShown(() => {
      swapHead(shownHead, staged);
      bind();
    }, true);
    head(staged);
  } else {
    const sent = pageRegionIn(document.head);
    heads.set(document.head, sent);
    bind();
    head(sent);
  }
  body(place);
}

/** The old stylesheets stay until the new ones have loaded, so the page is never unstyled. */
function swapHead(shown: Region, staged: Region): void {
  const stylesheets = (place: Region): HTMLLinkElement[] =>
    (nodesIn(place) as HTMLLinkElement[]).filter((node) => node.rel === 'stylesheet');
  const old = stylesheets(shown);
  const loads = stylesheets(staged).map(
    (link) =>
      new Promise((done) => ['load', 'error'].forEach((type) => link.addEventListener(type, done))),
  );
  for (const node of nodesIn(shown)) if (!old.includes(node as HTMLLinkElement)) node.remove();
  (shown.end as ChildNode).before(shown.start!);
  append(shown, staged.host!);
  Object.assign(staged, shown);
  void Promise.all(loads).then(() => old.forEach((link) => link.remove()));
}

/** `<ViewiAssets />`: what the server put there has done its work, and stays as it is. */
export function assets(place: Region): void {
  place.isServerMade = false;
}
