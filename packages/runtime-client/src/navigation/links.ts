/** What the application does with links. Both get same-origin URLs only. */
export interface LinkHandlers {
  /** Gives `false` to leave the click to the browser. */
  follow(url: URL): boolean;
  prefetch(url: URL): void;
  /** The browser is about to follow a link in this tab by itself. */
  leave(): void;
}

export function watchLinks({ follow, prefetch, leave }: LinkHandlers): void {
  // On the window, so that every handler of the page has had its chance to prevent the default.
  addEventListener('click', (event) => {
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    const link = !event.defaultPrevented && !event.button && !isModified && linkInThisTab(event);
    if (!link) return;
    const url = applicationUrl(link);
    if (url && follow(url)) event.preventDefault();
    else if (/^http/.test(urlOf(link).protocol)) leave();
  });

  for (const type of ['pointerover', 'focusin']) {
    addEventListener(type, (event) => {
      const link = linkInThisTab(event);
      const url = link && applicationUrl(link);
      if (url) prefetch(url);
    });
  }
}

export function isSameOrigin(url: URL): boolean {
  // Unlike `url.origin`, this also rules out `blob:` URLs and ones with a user name.
  return url.href.startsWith(`${location.origin}/`);
}

function linkInThisTab(event: Event): Element | undefined {
  const path = event.composedPath() as HTMLElement[];
  const link = path.find((node) => node.matches?.('a[href],area[href]'));
  if (!link || link.hasAttribute('download') || link.isContentEditable) return;
  const target =
    link.getAttribute('target') ?? document.querySelector<HTMLBaseElement>('base[target]')?.target;
  if (!target || target === '_self') return link;
}

function applicationUrl(link: Element): URL | undefined {
  const url = urlOf(link);
  if (isSameOrigin(url) && !link.matches('[rel~=external]')) return url;
}

function urlOf(link: Element): URL {
  try {
    // An SVG link's `href` property is not a string.
    return new URL(link.getAttribute('href')!, document.baseURI);
  } catch {
    return new URL('about:blank');
  }
}
