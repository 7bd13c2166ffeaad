import { atRule, comment, parse, type Root } from 'postcss';
import { ExtractorResultSets, PurgeCSS } from 'purgecss';
import type { ClassNames } from '../../../compiler/src/styles/class-names.js';
import type { Sheet } from './sheet.js';

/** Only classes are judged. Raw HTML, the browser and scripts bring tags, ids and attributes. */
class Present extends ExtractorResultSets {
  constructor(override readonly hasClass: (name: string) => boolean) {
    super([]);
  }

  override hasTag = (): boolean => true;
  override hasId = (): boolean => true;
  override hasAttrName = (): boolean => true;
  override hasAttrValue = (): boolean => true;
  override hasAttrPrefix = (): boolean => true;
  override hasAttrSuffix = (): boolean => true;
  override hasAttrSubstr = (): boolean => true;
}

/** Drops the selectors that need a class which the application never gives. */
export function purgeSheet(sheet: Sheet, used: ClassNames, safelist: string[]): Sheet {
  if (sheet.diagnostics.some(({ severity }) => severity === 'error')) return sheet;
  const patterns = safelist.map(
    (entry) => new RegExp(`^${entry.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`),
  );
  const isKept = (name: string): boolean =>
    used.has(name) || patterns.some((pattern) => pattern.test(name));

  const root = parse(sheet.css, { map: { prev: false } });
  protect(root);
  new PurgeCSS().walkThroughCSS(root, new Present(isKept));
  return { ...sheet, css: root.toString() };
}

/** Keeps what PurgeCSS would take although it still has an effect. */
function protect(root: Root): void {
  // A layer that is emptied must keep its place in the order of layers.
  root.walkAtRules(/^layer$/i, (layer) => {
    if (layer.nodes && layer.params) layer.before(atRule({ name: 'layer', params: layer.params }));
  });
  // It drops a selector with an emptied :is(), even one under :not() or beside another choice.
  root.walkRules(/\([^]*:(is|where)\(/, (rule) => {
    rule.before(comment({ text: 'purgecss ignore' }));
  });
}
