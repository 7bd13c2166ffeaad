// Development only: every call stands behind `VIEWI_DEV`.
import type { Found } from './locate.js';
import { isComment, labelOf } from './markers.js';
import { nodesIn, type Region } from './region.js';

/** The server's nodes, for as long as their bindings are running for the first time. */
const adopted = /* @__PURE__ */ new Set<unknown>();

export function noteAdopted(found: Found): void {
  if (adopted.size === 0) queueMicrotask(() => adopted.clear());
  for (const node of found) adopted.add(node);
}

export function warnMismatch(origin: string | undefined, server: string, browser: string): void {
  console.warn(
    `[viewi] Hydration mismatch in ${origin}: the server sent ${server}, and the browser has ${browser}. The browser's is shown.`,
  );
}

export function warnValue(
  origin: string | undefined,
  node: Node,
  server: string | null,
  browser: string | null,
): void {
  if (!adopted.has(node) || transmitted(server) === transmitted(browser)) return;
  warnMismatch(origin, JSON.stringify(server), JSON.stringify(browser));
}

export function warnChoice(
  origin: string | undefined,
  select: HTMLSelectElement,
  chosen: HTMLOptionElement[],
): void {
  const sent = [...select.querySelectorAll<HTMLOptionElement>('option[selected]')];
  const values = (options: HTMLOptionElement[]): string => options.map(({ value }) => value).join();
  if (chosen.length > 0) warnValue(origin, select, values(sent), values(chosen));
}

export function warnStructure(origin: string | undefined, place: Region, html: string): void {
  warnMismatch(origin, excerpt(htmlIn(place)), excerpt(html.replaceAll('<!---->', '')));
}

/** `label` is the index of an `if`'s branch, or the name of a dynamic tag. */
export function warnBranch(
  origin: string | undefined,
  place: Region,
  label: string | number,
): void {
  const describe = (own: string | number): string =>
    typeof label === 'number' ? `branch ${Number(own) + 1}` : own ? `<${own}>` : 'no tag';
  warnMismatch(origin, `${describe(labelOf(place))} (${excerpt(htmlIn(place))})`, describe(label));
}

function htmlIn(place: Region): string {
  const shown = nodesIn(place).filter((node) => !isComment(node));
  return shown.map((node) => (node as Element).outerHTML ?? node.textContent).join('');
}

function excerpt(html: string): string {
  return JSON.stringify(html.length > 200 ? `${html.slice(0, 200)}…` : html);
}

/** HTML cannot carry a NUL or half a surrogate pair, so a difference there is nobody's mistake. */
function transmitted(text: string | null): string | undefined {
  return text?.replace(/[\0\uFFFD\p{Surrogate}]/gu, '');
}
