import {
  isBooleanAttribute,
  isCodeAttribute,
  isUrlAttribute,
} from '../../../../core/src/html/attributes.js';
import {
  findAttribute,
  fixedText,
  hasDynamicNames,
  isFixed,
  type Attribute,
  type Bindings,
  type ElementNode,
  type Named,
  type Refinement,
  type Value,
} from '../../analyse/ir.js';
import { hasCalls, type Emitter } from './expressions.js';
import { quote } from './module-writer.js';

/** An attribute that has an expression in it, or that `class.x` or `style.x` add to. */
export interface BoundAttribute {
  name: string;
  value: Value | undefined;
  refinements: Refinement[];
  start: number;
}

export interface ElementAttributes {
  /** In the order written: fixed ones as HTML, with a space before each. */
  list: (string | BoundAttribute)[];
  /** All but the fixed ones in `list` are computed together, since their names may collide. */
  isSpread: boolean;
}

export function escapeFixed(text: string, isAttribute: boolean = false): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\r', '&#13;');
  return isAttribute ? escaped.replaceAll('"', '&quot;') : escaped;
}

/** What `<select>` and `<textarea>` show is not an attribute in HTML. */
export function contentValueOf(element: ElementNode): Value | undefined {
  if (element.name !== 'select' && element.name !== 'textarea') return undefined;
  return element.model
    ? { kind: 'expression', expression: element.model }
    : findAttribute(element, 'value')?.value;
}

function ownAttributes({ name, attributes }: ElementNode): Attribute[] {
  const holdsContent = name === 'select' || name === 'textarea';
  return attributes.filter(
    (attribute) => !(holdsContent && attribute.kind === 'named' && attribute.name === 'value'),
  );
}

/** The author's own code, which a spread would refuse because it cannot tell it from data. */
function isTrusted(attribute: Attribute): boolean {
  if (attribute.kind !== 'named' || !isFixed(attribute.value)) return false;
  return (
    isCodeAttribute(attribute.name.toLowerCase()) ||
    /^javascript:/i.test(fixedText(attribute.value)!)
  );
}

export function attributesOf(
  element: ElementNode,
  forceSpread: boolean = false,
): ElementAttributes {
  const attributes = ownAttributes(element);
  const html = ({ name, value }: Named): string => {
    const text = fixedText(value);
    return text ? ` ${name}="${escapeFixed(text, true)}"` : ` ${name}`;
  };
  if (forceSpread || hasDynamicNames(element))
    return { list: (attributes.filter(isTrusted) as Named[]).map(html), isSpread: true };

  const refining = (name: string): Refinement[] =>
    element.refinements.filter(({ target }) => target === name);
  const list: ElementAttributes['list'] = (attributes as Named[]).map((attribute) => {
    const refinements = refining(attribute.name);
    return isFixed(attribute.value) && refinements.length === 0
      ? html(attribute)
      : { ...attribute, refinements };
  });
  for (const name of ['class', 'style']) {
    const refinements = refining(name);
    if (refinements.length === 0 || findAttribute(element, name)) continue;
    list.push({ name, value: undefined, refinements, start: refinements[0].expression.start });
  }
  return { list, isSpread: false };
}

/** The runtime function that turns a value into the text of this attribute. */
export function formatOf(element: ElementNode, { name, value }: BoundAttribute): string {
  const key = name.toLowerCase();
  if (key === 'hidden') return 'hiddenAttribute';
  if (isBooleanAttribute(key)) return 'booleanAttribute';
  if (/^(animate|set)$/.test(element.name) && /^(from|to|by|values)$/.test(key))
    return 'animationAttribute';
  if (element.name === 'script' && isUrlAttribute(key)) return 'scriptUrlAttribute';
  // After a fixed `/`, `#`, `?` or `:`, data can no longer pick the scheme.
  const prefix =
    value?.kind === 'parts' && typeof value.parts[0] === 'string' ? value.parts[0] : '';
  const hasScheme = /[/#?:]/.test(prefix) && !/script\s*:/i.test(prefix);
  const isCustom = element.name.includes('-');
  if (isUrlAttribute(key) && !hasScheme && !(isCustom && key === 'data')) return 'urlAttribute';
  return isCustom ? 'customAttribute' : 'plainAttribute';
}

/** Code for the attribute's text or `null`. `wrap` lets the caller also pass the value elsewhere. */
export function attributeText(
  element: ElementNode,
  attribute: BoundAttribute,
  emitter: Emitter,
  wrap: (code: string) => string = (code) => code,
): string {
  const { value, refinements } = attribute;
  const base = !value
    ? 'null'
    : isFixed(value)
      ? quote(fixedText(value)!)
      : `$$.${formatOf(element, attribute)}(${wrap(emitter.value(value))})`;
  return refine(base, refinements, emitter);
}

export function refine(base: string, refinements: Refinement[], emitter: Emitter): string {
  return refinements.reduce(
    (code, { target, name, expression }) =>
      `$$.${target === 'class' ? 'toggleClass' : 'addStyle'}(${code}, ${quote(name)}, ${emitter.expression(expression)})`,
    base,
  );
}

export function attributeHasCalls({ value, refinements }: BoundAttribute): boolean {
  return (
    Boolean(value && hasCalls(value)) || refinements.some(({ expression }) => expression.hasCalls)
  );
}

/** Code for the `SpreadAttributes` of an element. */
export function spreadCode(element: ElementNode, emitter: Emitter): string {
  const valueOf = (name: string, value: Value): string =>
    isFixed(value)
      ? fixedText(value) || !isBooleanAttribute(name.toLowerCase())
        ? quote(fixedText(value)!)
        : 'true'
      : emitter.value(value);
  const sources = ownAttributes(element)
    .filter((attribute) => !isTrusted(attribute))
    .map((attribute) => {
      if (attribute.kind === 'spread') return emitter.expression(attribute.expression);
      if (attribute.kind === 'named')
        return `{ [${quote(attribute.name)}]: ${valueOf(attribute.name, attribute.value)} }`;
      return `{ [$$.toText(${emitter.expression(attribute.name)})]: ${emitter.value(attribute.value)} }`;
    });
  const refinements = refinedNames(element).map(
    ([name, own]) => `${name}: ($text) => ${refine('$text', own, emitter)}`,
  );
  return `$$.spreadAttributes([${sources.join(', ')}], { ${refinements.join(', ')} }${element.name.includes('-') ? ', true' : ''})`;
}

export function refinedNames({
  refinements,
}: Bindings): [name: string, refinements: Refinement[]][] {
  const names = new Set(refinements.map(({ target }) => target));
  return [...names].map((name) => [name, refinements.filter(({ target }) => target === name)]);
}
