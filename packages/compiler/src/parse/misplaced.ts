import type { Details } from '../diagnostics/diagnostic.js';

export const TEXT = '#text';

const PROPER_PARENTS: [child: RegExp, parent: string][] = [
  [/^(td|th)$/, 'a <tr>'],
  [/^tr$/, 'the <tbody> of a <table>'],
  [/^col$/, 'the <colgroup> of a <table>'],
  [/^(caption|colgroup|thead|tbody|tfoot)$/, 'a <table>'],
];

const FIXES_BY_PARENT: [parent: RegExp, fix: string][] = [
  [/^p$/, 'Make the <p> a <div>, or end it earlier.'],
  [/^(table|thead|tbody|tfoot|tr|colgroup)$/, 'Put it in a <td>, or outside the table.'],
  [/^head$/, 'Move it into <body>.'],
  [/^svg$/, 'Put it in a <foreignObject>, or use an SVG element.'],
  [/^math$/, 'Put it in an <mtext>, or use a MathML element.'],
];

/** The details of `tag_misplaced`. `component` is the one whose template has the child. */
export function misplaced(child: string, parent: string, component?: string): Details {
  const home = PROPER_PARENTS.find(([pattern]) => pattern.test(child))?.[1];
  const fix = home
    ? `Put it directly in ${home}.`
    : FIXES_BY_PARENT.find(([pattern]) => pattern.test(parent))?.[1];
  const what = child === TEXT ? 'Text' : `<${child}>`;
  return {
    child: component ? `${what}, which <${component}> renders,` : what,
    parent: `<${parent}>`,
    fix: fix ?? 'Move it out, or change one of the two tags.',
  };
}
