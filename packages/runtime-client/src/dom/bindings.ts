import type { AttributeText } from '../../../core/src/html/attributes.js';
import { dictionary } from '../dictionary.js';
import { warnValue } from './mismatch.js';

/** A value that was written is kept on the node: reading it back from the DOM costs a string copy. */
type BoundText = Node & { $text?: string };
type BoundElement = Element & { $attributes?: Record<string, AttributeText> };

/** For a text node, or for an element that holds nothing else, whose text node need not be looked up. */
export function setText(node: BoundText, text: string, origin?: string): void {
  if (VIEWI_DEV && node.$text === undefined) {
    // Only a binding's first value can be a mismatch.
    node.$text = node.textContent!;
    warnValue(origin, node, node.$text, text);
  }
  if ((node.$text ?? node.textContent) === text) return;
  const only = node.firstChild;
  (only?.nodeType === 3 && !only.nextSibling ? only : node).textContent = node.$text = text;
}

/**
 * Leaves the element alone while the value stays the same, so what the visitor changed stands
 * (`open` on `<details>`, say). Returns whether a value that was set before has changed.
 */
export function setAttribute(
  element: BoundElement,
  name: string,
  text: AttributeText,
  origin?: string,
): boolean {
  const last = (element.$attributes ??= dictionary<AttributeText>());
  const isFirst = last[name] === undefined;
  const before = isFirst ? element.getAttribute(name) : last[name];
  last[name] = text;
  if (before === text) return false;
  if (VIEWI_DEV && isFirst) warnValue(origin, element, before, text);

  if (text === null) element.removeAttribute(name);
  // A Content-Security-Policy may forbid setting the attribute, but never this.
  else if (name === 'style') (element as HTMLElement).style.cssText = text;
  else if (name.startsWith('xlink:'))
    element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
  else element.setAttribute(name, text);
  return !isFirst;
}
