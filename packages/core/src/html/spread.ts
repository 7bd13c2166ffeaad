import {
  booleanAttribute,
  customAttribute,
  hiddenAttribute,
  isBooleanAttribute,
  isCodeAttribute,
  isUrlAttribute,
  plainAttribute,
  urlAttribute,
  type AttributeText,
} from './attributes.js';
import { joinStyles } from './class-and-style.js';

export interface SpreadAttribute {
  /** As it was written, since SVG has names such as `viewBox`. */
  name: string;
  value: unknown;
  text: AttributeText;
}

/** By lower-case name. */
export type SpreadAttributes = Map<string, SpreadAttribute>;

/** Applies the `class.x` or `style.x` bindings of the tag. */
type Refine = (text: AttributeText) => AttributeText;

/**
 * The attributes of a tag whose names come from data. A later source wins, except that classes and
 * styles add up. Names that are malformed or that would run code are left out.
 */
export function spreadAttributes(
  sources: unknown[],
  refinements: Record<string, Refine> = {},
  isCustom: boolean = false,
): SpreadAttributes {
  const attributes: SpreadAttributes = new Map();
  for (const source of sources) {
    if (typeof source !== 'object' || source === null) continue;
    for (const [name, value] of Object.entries(source)) {
      const key = name.toLowerCase();
      if (!/^[a-z_][\w:.-]*$/i.test(name) || isCodeAttribute(key)) continue;
      const text = combine(key, attributes.get(key)?.text ?? null, textOf(key, value, isCustom));
      attributes.set(key, { name, value, text });
    }
  }
  for (const [name, refine] of Object.entries(refinements)) {
    const text = refine(attributes.get(name)?.text ?? null);
    attributes.set(name, { name, value: text, text });
  }
  return attributes;
}

function textOf(name: string, value: unknown, isCustom: boolean): AttributeText {
  if (typeof value === 'function') return null;
  if (name === 'hidden') return hiddenAttribute(value);
  if (isBooleanAttribute(name)) return booleanAttribute(value);
  if (isUrlAttribute(name) && !(isCustom && name === 'data')) return urlAttribute(value);
  return isCustom ? customAttribute(value) : plainAttribute(value);
}

function combine(name: string, earlier: AttributeText, later: AttributeText): AttributeText {
  if (!earlier) return later;
  if (name === 'class') return later ? `${earlier} ${later}` : earlier;
  if (name === 'style') return later ? joinStyles(earlier, later) : earlier;
  return later;
}
