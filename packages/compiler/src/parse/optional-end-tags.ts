const CELLS = ['td', 'th', 'caption', 'colgroup'];
const SECTIONS = [...CELLS, 'tr', 'thead', 'tbody', 'tfoot'];

const ENDS_PARAGRAPH =
  'address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp';

/** For each start tag, the open elements that it ends. */
const ENDED_BY = new Map<string, string[]>([
  ['li', ['li']],
  ['dt', ['dt', 'dd']],
  ['dd', ['dt', 'dd']],
  ['rb', ['rt', 'rp', 'rb']],
  ['rt', ['rt', 'rp', 'rb']],
  ['rp', ['rt', 'rp', 'rb']],
  ['option', ['option']],
  ['optgroup', ['option', 'optgroup']],
  ['hr', ['option', 'optgroup']],
  ['td', CELLS],
  ['th', CELLS],
  ['col', ['caption']],
  ['colgroup', ['caption', 'colgroup']],
  ['tr', [...CELLS, 'tr']],
  ['thead', SECTIONS],
  ['tbody', SECTIONS],
  ['tfoot', SECTIONS],
]);
for (const name of ENDS_PARAGRAPH.split(' '))
  ENDED_BY.set(name, [...(ENDED_BY.get(name) ?? []), 'p']);

const OPTIONAL = new Set([...ENDED_BY.values(), 'html', 'head', 'body'].flat());

const STAYS_IN_HEAD = /^(base|link|meta|noscript|script|slot|style|template|title)$/;

export function hasOptionalEndTag(element: string): boolean {
  return OPTIONAL.has(element);
}

export function startTagEnds(startTag: string, open: string): boolean {
  if (open === 'head') return !STAYS_IN_HEAD.test(startTag);
  return ENDED_BY.get(startTag)?.includes(open) ?? false;
}
