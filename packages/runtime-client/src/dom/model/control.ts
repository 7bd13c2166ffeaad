import { modelInput } from './input.js';
import { modelSelect } from './select.js';

/** For `model` on a dynamic tag, whose kind of control is known only at run time. */
export function modelControl(
  element: Element,
  get: () => unknown,
  set: (value: unknown) => void,
  origin?: string,
): void {
  if (element.localName === 'select') modelSelect(element as HTMLSelectElement, get, set, origin);
  else if (/^(input|textarea)$/.test(element.localName))
    modelInput(element as HTMLInputElement, get, set, origin);
}
