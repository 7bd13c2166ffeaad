// The stylesheets that the runtime looks after. Each has one link in the head, which is fetched
// once and stays, and which applies only while something holds it.

type Sheet = HTMLLinkElement & { $loading?: Promise<void>; $hasFailed?: boolean };

/** In the order of the cascade. */
let urls: string[] = [];
let uses = new Map<string, string[]>();
const holds = new Map<string, number>();

/** `indexes` gives each page, component or bundle its places in `all`. */
export function defineStyles(all: string[], indexes: Record<string, number[]>): void {
  urls = all.map((url) => new URL(url, document.baseURI).href);
  uses = new Map(Object.entries(indexes).map(([name, own]) => [name, own.map((at) => urls[at])]));
}

export function sheetsOf(name: string): string[] {
  return uses.get(name) ?? [];
}

/** Fetches sheets without applying them. Gives nothing if there is nothing to wait for. */
export function fetchStyles(name: string): Promise<unknown> | undefined {
  const loads = sheetsOf(name).flatMap((url) => sheetAt(url).$loading ?? []);
  return loads.length > 0 ? Promise.all(loads) : undefined;
}

export function findFailed(name: string): string | undefined {
  return sheetsOf(name).find((url) => sheetAt(url).$hasFailed);
}

/** Until the returned function is called, sheets that apply go on applying. */
export function hold(name: string): () => void {
  const held = [...sheetsOf(name)];
  const count = (url: string, change: number): number =>
    holds.set(url, (holds.get(url) ?? 0) + change).get(url)!;
  for (const url of held) count(url, 1);
  return () => {
    for (const url of held.splice(0)) if (count(url, -1) === 0) setMedia(sheetAt(url), 'not all');
  };
}

export function apply(name: string): void {
  for (const url of sheetsOf(name)) if (holds.get(url)) setMedia(sheetAt(url), 'all');
}

export function createLink(url: string): HTMLLinkElement {
  const model =
    document.querySelector<HTMLElement>('link[rel=stylesheet][nonce],style[nonce]') ??
    document.querySelector<HTMLElement>('[nonce]');
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url });
  if (model) link.nonce = model.nonce;
  return link;
}

/** Resolves on failure too. */
export function whenLoaded(link: Sheet): Promise<void> {
  return new Promise((resolve) => {
    link.onload = link.onerror = (event) => {
      link.$loading = undefined;
      // An import that fails also counts as an error, but leaves the sheet's own rules.
      link.$hasFailed = (event as Event).type === 'error' && !hasRules(link);
      resolve();
    };
  });
}

function hasRules({ sheet }: Sheet): boolean {
  try {
    return sheet!.cssRules.length > 0;
  } catch {
    // It has no sheet, or one from another origin.
    return false;
  }
}

function sheetAt(url: string): Sheet {
  const links = [...document.head.querySelectorAll<Sheet>('link[data-viewi]')];
  const known = links.find((link) => urlOf(link) === url);
  if (known) return known;

  const link: Sheet = createLink(url);
  link.dataset.viewi = '';
  link.media = 'not all';
  link.fetchPriority = 'high';
  link.$loading = whenLoaded(link);
  const next = links.find((other) => urls.indexOf(urlOf(other)) > urls.indexOf(url));
  return document.head.insertBefore(link, next ?? null);
}

/** The watcher adds a query to have an edited file fetched again. */
function urlOf({ href }: Sheet): string {
  return VIEWI_DEV && !urls.includes(href) ? href.split('?')[0] : href;
}

/** The sheet's own list takes effect at once, where the attribute makes Chromium fetch it again. */
function setMedia(link: Sheet, media: string): void {
  const { sheet } = link;
  if (sheet && (sheet.media.mediaText || 'all') !== media) sheet.media.mediaText = media;
  // In development the sheet may be replaced, and the next one goes by the attribute.
  if ((!sheet || VIEWI_DEV) && (link.media || 'all') !== media) link.media = media;
}
