import { foreignContent, html } from 'parse5';
import type { TagAst } from './ast.js';
import type { TextMode } from './scanner.js';

/** Elements that are missing from parse5's list, because they need no special parsing. */
const OTHER_HTML =
  'abbr acronym audio bdi bdo canvas cite data datalist del dfn ins kbd legend map mark meter output picture progress q samp selectedcontent slot time video';

const SVG_ONLY = new Set([
  ...'animate circle defs desc ellipse filter g image line marker mask metadata mpath path pattern polygon polyline rect set stop switch symbol text tspan use view'.split(
    ' ',
  ),
  ...foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.values(),
]);

export const KNOWN_ELEMENTS: ReadonlySet<string> = new Set([
  ...Object.values<string>(html.TAG_NAMES),
  ...OTHER_HTML.split(' '),
  ...SVG_ONLY,
]);

export function isSvgOnly(name: string): boolean {
  return SVG_ONLY.has(name);
}

/** A capital starts a component's name, except in an element that is written in capitals. */
export function classifyTag(
  written: string,
  isComponent: (name: string) => boolean,
): Pick<TagAst, 'kind' | 'name'> {
  if (/^[${]/.test(written)) return { kind: 'dynamic', name: written };
  const lowerCase = written.toLowerCase();
  const name = foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.get(lowerCase) ?? lowerCase;
  if (!/^[A-Z]/.test(written)) return { kind: 'element', name };
  const isKnown = KNOWN_ELEMENTS.has(name) || name.includes('-') || name === 'slotcontent';
  const isShouted = isKnown && written === written.toUpperCase() && !isComponent(written);
  return isShouted ? { kind: 'element', name } : { kind: 'component', name: written };
}

export function textModeOf(element: string): TextMode {
  if (element === 'script') return 'script';
  if (element === 'title' || element === 'textarea') return 'escapable';
  return /^(style|xmp|iframe|noembed|noframes)$/.test(element) ? 'verbatim' : 'markup';
}
