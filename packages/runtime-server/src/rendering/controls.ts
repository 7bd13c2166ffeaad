import { isChecked, isChosen } from '../../../core/src/html/choices.js';
import type { SpreadAttributes } from '../../../core/src/html/spread.js';
import { toText } from '../../../core/src/html/text.js';
import type { Frame } from './frame.js';

/** Adds the `value` or `checked` that shows an input's model. */
export function withInputModel(attributes: SpreadAttributes, model: unknown): SpreadAttributes {
  const type = attributes.get('type')?.text?.toLowerCase();
  if (type !== 'checkbox' && type !== 'radio') {
    return attributes.set('value', { name: 'value', value: model, text: toText(model) });
  }
  const choice = attributes.get('value');
  const isOn = isChecked(type, model, choice ? choice.value : 'on');
  return attributes.set('checked', { name: 'checked', value: isOn, text: isOn ? '' : null });
}

export function checkedAttribute(type: string, model: unknown, value: unknown): string {
  return isChecked(type, model, value) ? ' checked' : '';
}

/** Options may come from loops, slots and other components, so the model travels in the frame. */
export function insideSelect(frame: Frame, value: unknown): Frame {
  return { ...frame, select: { value } };
}

export function selectedAttribute(frame: Frame, value: unknown): string {
  return frame.select && isChosen(frame.select.value, value) ? ' selected' : '';
}

/** The value of an option that has no `value` attribute. */
export function optionText(text: string): string {
  return text.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '');
}
