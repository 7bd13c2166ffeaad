import { isChecked, isChosen, isCollection, isSameChoice } from '../../../core/src/html/choices.js';
import { toText } from '../../../core/src/html/text.js';
import { whenShown } from '../page/load.js';
import { cell, notify, read } from '../reactivity/cell.js';
import { effect } from '../reactivity/effect.js';
import { onDispose } from '../reactivity/owner.js';
import { toView } from '../reactivity/views.js';
import { listen } from './events.js';
import type { Choice } from './properties.js';

/** How one kind of control is tied to a model. */
interface Control {
  /** Whether the visitor changed it before hydration. */
  isTouched(): boolean;
  /** The model's next value. */
  take(model: unknown): unknown;
  show(model: unknown, isFirst: boolean): void;
}

/** Returns a function that shows the model again. */
function bind(
  element: HTMLInputElement | HTMLSelectElement,
  get: () => unknown,
  set: ((value: unknown) => void) | undefined,
  control: Control,
): () => void {
  const refreshes = cell(undefined);
  const refresh = (): void => notify(refreshes);
  const take = (): void => {
    set?.(control.take(get()));
    // A setter may refuse or change the value, and then the control must follow it back.
    if (set) refresh();
  };
  let isFirst = true;
  let isTouched = element.isConnected && control.isTouched();

  listen(element, 'input', take);
  listen(element, 'change', take);
  listen(document, 'reset', (event) => {
    // The form's controls have their defaults only after this event.
    if (event.target === element.form) setTimeout(() => event.defaultPrevented || take());
  });
  effect(() => {
    read(refreshes);
    const model = toView(get());
    if (!isTouched) control.show(model, isFirst);
    isFirst = false;
  });
  // Taking the input waits until the whole page is hydrated, which expects the server's state.
  if (isTouched) {
    whenShown(() => {
      isTouched = false;
      take();
    });
  }
  return refresh;
}

/** What a choice stands for. A literal such as `value="2"` takes the type that the model has. */
function valueOf(choice: Choice & { value: string }, model?: unknown): unknown {
  if (choice.$choice) return toView(read(choice.$choice));
  const { value } = choice;
  const sample = isCollection(model) ? [...model][0] : model;
  if (typeof sample === 'number' && value === String(Number(value))) return Number(value);
  if (typeof sample === 'boolean' && /^(true|false)$/.test(value)) return value === 'true';
  return value;
}

function collectionLike(model: unknown, items: unknown[]): unknown {
  return model instanceof Set ? new Set(items) : items;
}

/** For `<input>` and `<textarea>`. The type is read at each use, since it may be bound too. */
export function modelInput(
  input: HTMLInputElement,
  get: () => unknown,
  set: (value: unknown) => void,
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
        if (isFirst) input.defaultChecked = input.checked;
      } else {
        const text = toText(model);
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

/** Without `set` it is one-way, for `<select value="{…}">`. */
export function modelSelect(
  select: HTMLSelectElement,
  get: () => unknown,
  set?: (value: unknown) => void,
): void {
  const options = (): HTMLOptionElement[] => [...select.querySelectorAll('option')];
  const fallback = (): HTMLOptionElement | undefined =>
    select.multiple || select.size > 1
      ? undefined
      : options().find((option) => !option.matches(':disabled'));

  const refresh = bind(select, get, set, {
    isTouched() {
      if (select.multiple)
        return options().some((option) => option.selected !== option.defaultSelected);
      const initial = options().findLast((option) => option.defaultSelected) ?? fallback();
      return options().find((option) => option.selected) !== initial;
    },
    take(model) {
      const chosen = options().filter((option) => option.selected);
      const values = chosen.map((option) => valueOf(option, model));
      return select.multiple ? collectionLike(model, values) : values.length > 0 ? values[0] : null;
    },
    show(model, isFirst) {
      // Read even when there are no options yet, so that a change to the list is noticed.
      const held = isCollection(model) ? [...model] : model;
      const chosen = options().filter((option) => isChosen(held, valueOf(option)));
      if (isFirst) for (const option of chosen) option.defaultSelected = true;
      if (select.multiple)
        for (const option of options()) option.selected = chosen.includes(option);
      else select.selectedIndex = options().indexOf((chosen.at(-1) ?? fallback())!);
    },
  });
  // Options come and go by blocks of their own, and the browser then picks one for itself.
  const observer = new MutationObserver(refresh);
  observer.observe(select, {
    childList: true,
    subtree: true,
    characterData: true,
    attributeFilter: ['value'],
  });
  onDispose(() => observer.disconnect());
}
