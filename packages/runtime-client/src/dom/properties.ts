import type { AttributeText } from '../../../core/src/html/attributes.js';
import { cell, write, type Cell } from '../reactivity/cell.js';
import { setAttribute } from './bindings.js';
import { warnValue } from './mismatch.js';

export type Choice = Element & { $choice?: Cell };

type Control = Element & Record<string, unknown>;

/**
 * For `value`, `checked` and their kin, whose attribute only gives the control's first state. What
 * a visitor entered before hydration stands until the bound value changes.
 */
export function setState(
  element: Element,
  name: string,
  text: AttributeText,
  origin?: string,
): void {
  const hasChanged = setAttribute(element, name, text, origin);
  const control = element as Control;
  if (name === 'value') {
    const isEditable = !/^(checkbox|radio|file|hidden|submit|reset|button|image)$/.test(
      control.type as string,
    );
    if (hasChanged && isEditable && control.value !== (text ?? '')) control.value = text ?? '';
  } else if (hasChanged || (text !== null && (name === 'muted' || name === 'indeterminate'))) {
    control[name] = text !== null;
  }
}

/** The bound content of a `<textarea>`. */
export function setTextarea(
  element: HTMLTextAreaElement & { $text?: string },
  text: string,
  origin?: string,
): void {
  if (element.$text === text) return;
  if (VIEWI_DEV && element.$text === undefined)
    warnValue(origin, element, element.defaultValue, text);
  if (element.defaultValue !== text) element.defaultValue = text;
  if (element.$text !== undefined) element.value = text;
  element.$text = text;
}

/** Remembers what an option, radio button or checkbox stands for, which need not be a string. */
export function setChoice<T>(element: Element, value: T): T {
  write(((element as Choice).$choice ??= cell(value)), value);
  return value;
}

/** A custom element gets a property where it has one, and for any value that is not text. */
export function setCustom(
  element: Element,
  name: string,
  value: unknown,
  format: (value: unknown) => AttributeText,
  origin?: string,
): void {
  const text = format(value);
  // The property comes last, so that `false` wins over an attribute that counts by its presence.
  setAttribute(element, name, text, origin);
  // A URL that was neutralised in the attribute must not get in by the property.
  if (text && (typeof value === 'string' || value instanceof URL) && text !== `${value}`)
    value = text;
  const control = element as Control;
  // Built-in properties such as `innerHTML` stay out of data's reach.
  const isOwn = !(name in HTMLElement.prototype) && (name in element || Object(value) === value);
  if (isOwn && control[name] !== value) Reflect.set(control, name, value);
}
