import {
  isChecked,
  isChosen,
  isCollection,
  isSameChoice,
} from '../../../../core/src/html/choices.js';
import { toText } from '../../../../core/src/html/text.js';
import { toView } from '../../reactivity/views.js';
import { listen } from '../events.js';
import { warnValue } from '../mismatch.js';
import { bind, collectionLike, valueOf } from './bind.js';

/** For `<input>` and `<textarea>`. The type is read at each use, since it may be bound too. */
export function modelInput(
  input: HTMLInputElement,
  get: () => unknown,
  set: (value: unknown) => void,
  origin?: string,
): void {
  const isChoice = (): boolean => input.type === 'checkbox' || input.type === 'radio';
  const entered = (): unknown => {
    if (input.type !== 'number' && input.type !== 'range') return input.value;
    return input.value === '' ? null : Number(input.value);
  };
  let isComposing = false;

  const refresh = bind(input, get, set, {
    isTouched() {
      if (isChoice()) return input.checked !== input.defaultChecked;
      if (input.value === input.defaultValue) return false;
      // Some types tidy their default, as a range does when it has none.
      const untouched = input.cloneNode() as HTMLInputElement;
      untouched.value = input.defaultValue;
      return untouched.value !== input.value;
    },
    take(model) {
      if (!isChoice()) return entered();
      const value = valueOf(input, model);
      if (input.type === 'radio') return input.checked ? value : model;
      if (!isCollection(model)) return input.checked;
      if (input.checked === isChosen(model, value)) return model;
      const others = [...model].filter((item) => !isSameChoice(toView(item), value));
      return collectionLike(model, input.checked ? [...others, value] : others);
    },
    show(model, isFirst) {
      if (isChoice()) {
        input.checked = isChecked(input.type, model, valueOf(input));
        if (VIEWI_DEV && isFirst)
          warnValue(origin, input, `${input.defaultChecked}`, `${input.checked}`);
        if (isFirst) input.defaultChecked = input.checked;
      } else {
        const text = toText(model);
        if (VIEWI_DEV && isFirst) warnValue(origin, input, input.defaultValue, text);
        if (isFirst && input.defaultValue !== text) input.defaultValue = text;
        // Rewriting "00" as "0" or "1.0" as "1" would move the caret under the visitor's hands.
        if (!isComposing && entered() !== model && input.value !== text) input.value = text;
      }
    },
  });
  listen(input, 'compositionstart', () => (isComposing = true));
  listen(input, 'compositionend', () => {
    isComposing = false;
    refresh();
  });
}
