// A `value` in a spread is not an attribute of these two controls, but what they show.
import { toText } from '../../../core/src/html/text.js';
import { cell, read, type Cell } from '../reactivity/cell.js';
import { effect } from '../reactivity/effect.js';
import { modelSelect } from './model/select.js';
import { setTextarea, type Choice } from './properties.js';

function spreadValue(element: Choice): Cell {
  return (element.$choice ??= cell(undefined));
}

export function selectFromSpread(select: HTMLSelectElement & Choice, origin?: string): void {
  const value = select.$choice;
  if (value) modelSelect(select, () => read(value), undefined, origin);
}

export function textareaFromSpread(textarea: HTMLTextAreaElement, origin?: string): void {
  effect(() => setTextarea(textarea, toText(read(spreadValue(textarea))), origin));
}
