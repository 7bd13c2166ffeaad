const PARAMETER = 'viewi-watch';

/** Fetches the stylesheets at these paths again. The old rules stay until the new have come. */
export function refreshStylesheets(urls: string[]): void {
  const paths = urls.map(decodeURIComponent);
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel~="stylesheet"]')].filter(
    (link) => link.href.startsWith(`${location.origin}/`) && !link.hasAttribute('data-stand-in'),
  );
  const pathOf = (link: HTMLLinkElement): string => decodeURIComponent(new URL(link.href).pathname);
  const hasUnlinked = paths.some((path) => !links.some((link) => pathOf(link) === path));
  for (const link of links) {
    if (paths.includes(pathOf(link)) || (hasUnlinked && hasImports(link))) void refresh(link);
  }
}

function hasImports({ sheet }: HTMLLinkElement): boolean {
  return [...(sheet?.cssRules ?? [])].some((rule) => rule instanceof CSSImportRule);
}

/** The element itself stays, since a template may be bound to it. A copy bridges the gap. */
async function refresh(link: HTMLLinkElement): Promise<void> {
  const url = new URL(link.href);
  url.searchParams.set(PARAMETER, String(Date.now()));
  const standIn = link.cloneNode() as HTMLLinkElement;
  standIn.toggleAttribute('data-stand-in');
  standIn.href = url.href;
  link.after(standIn);
  await settled(standIn);
  link.href = url.href;
  if (link.isConnected) await settled(link);
  standIn.remove();
}

function settled(link: HTMLLinkElement): Promise<unknown> {
  return new Promise((resolve) => {
    for (const type of ['load', 'error']) link.addEventListener(type, resolve, { once: true });
  });
}
