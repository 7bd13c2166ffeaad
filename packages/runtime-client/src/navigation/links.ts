/**
 * `follow` and `prefetch` get same-origin URLs only, and `follow` gives `false` to leave the click
 * to the browser. `leave` is told when the browser is about to follow a link in this tab by itself.
 */
export function watchLinks(
  follow: (url: URL) => boolean,
  prefetch: (url: URL) => void,
  leave: () => void,
): void {
  const onClick = (event: MouseEvent): void => {
    // Only at the end of its way has every handler had its chance to prevent the default.
    const hasArrived = event.cancelBubble || event.currentTarget === window;
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (event.defaultPrevented || event.button || isModified || !hasArrived) return;
    withLink(event, (url, isOurs) => {
      if (isOurs && follow(url)) event.preventDefault();
      else if (url.href.startsWith('http')) leave();
    });
  };
  addEventListener('click', onClick);
  // A handler may stop the click at any node, so this gets in line behind the handlers of each.
  const awaitClick = (event: Event): void => {
    for (const node of event.composedPath() as HTMLElement[]) {
      node.addEventListener('click', onClick, { once: true });
    }
  };
  addEventListener('click', awaitClick, true);

  const onApproach = (event: Event): void =>
    withLink(event, (url, isOurs) => isOurs && prefetch(url));
  addEventListener('pointerover', onApproach);
  addEventListener('focusin', onApproach);
}

export function isSameOrigin(url: URL): boolean {
  // Unlike `url.origin`, this also rules out `blob:` URLs and ones with a user name.
  return url.href.startsWith(`${location.origin}/`);
}

/** Calls `use` if the event is on a link that opens in this tab. */
function withLink(event: Event, use: (url: URL, isOurs: boolean) => unknown): void {
  const path = event.composedPath() as HTMLElement[];
  const link = path.find((node) => node.matches?.('a[href],area[href]'));
  if (!link || link.matches('[download]') || link.isContentEditable) return;
  const target =
    link.getAttribute('target') ?? document.querySelector<HTMLBaseElement>('base[target]')?.target;
  // An SVG link's `href` property is not a string.
  const href = link.getAttribute('href')!;
  if ((target && target !== '_self') || !URL.canParse(href, document.baseURI)) return;
  const url = new URL(href, document.baseURI);
  use(url, isSameOrigin(url) && !link.matches('[rel~=external]'));
}
