import type { Plan } from '../../../core/src/html/plan.js';
import { adopt, locate, type Found } from './locate.js';
import { noteAdopted, warnStructure } from './mismatch.js';
import { append, clear, firstIn, parentOf, type Region, type Staged } from './region.js';

/** A piece of a template, which renders into a region. Loop and slot variables follow as cells. */
export type Content = (place: Region, ...variables: never[]) => void;

/** The fixed markup of a piece of a template, and where in it the bindings go. */
export interface Template {
  html: string;
  plan: Plan;
  /** The component and line, in development. */
  origin: string | undefined;
  /** By the tag that sets the namespace, since a slot may be shown inside `<svg>`. */
  parsed: Record<string, Node>;
  parse: typeof parse;
}

export function template(html: string, plan: Plan, origin?: string): Template {
  return { html, plan, origin, parsed: {}, parse };
}

/**
 * Adopts the server's nodes if they have the template's shape, and clones the template otherwise.
 * Gives the clone, or `null`, and then the nodes and regions of the plan.
 */
export function open(place: Region, source: Template): Found {
  const parent = parentOf(place);
  if (place.isServerMade) {
    const found: Found = [null];
    if (adopt(parent, firstIn(place), place.end, source.plan, 0, found)) {
      if (VIEWI_DEV) noteAdopted(found);
      place.isServerMade = false;
      return found;
    }
    if (VIEWI_DEV) warnStructure(source.origin, place, source.html);
  }
  const namespace = namespaceIn(parent);
  const parsed = (source.parsed[namespace] ??= source.parse(source.html, namespace));
  const isLoneElement = source.plan.length === 1 && parsed.firstChild!.nodeType === 1;
  const clone: Staged = document.importNode(isLoneElement ? parsed.firstChild! : parsed, true);
  if (!isLoneElement) clone.$destination = parent;
  const found: Found = [clone];
  locate(isLoneElement ? clone : clone.firstChild!, source.plan, 0, found);
  return found;
}

/** Puts a clone in place once it is bound, so the page never sees it half made. */
export function close(place: Region, found: Found): void {
  const clone = found[0];
  if (!clone) return;
  if (firstIn(place) !== place.end) clear(place);
  place.isServerMade = false;
  append(place, clone as Node);
}

/** `svg`, `math` or nothing, as the HTML parser would decide for a child of `parent`. */
export function namespaceIn(parent: Staged): string {
  while (parent.$destination) parent = parent.$destination;
  const { namespaceURI, localName } = parent as Element;
  if (/^(foreignObject|desc|title|m[ions]|mtext)$/.test(localName)) return '';
  if (
    localName === 'annotation-xml' &&
    /html/i.test(`${(parent as Element).getAttribute('encoding')}`)
  )
    return '';
  return namespaceURI?.endsWith('svg') ? 'svg' : namespaceURI?.endsWith('MathML') ? 'math' : '';
}

export function parse(html: string, namespace: string): DocumentFragment {
  const holder = document.createElement('template');
  holder.innerHTML = namespace ? `<${namespace}>${html}</${namespace}>` : html;
  const wrapper = holder.content.firstChild;
  if (namespace) wrapper!.replaceWith(...wrapper!.childNodes);
  return holder.content;
}
