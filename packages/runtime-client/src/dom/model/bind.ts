import { isCollection } from '../../../../core/src/html/choices.js';
import { whenShown } from '../../page/load.js';
import { cell, notify, read } from '../../reactivity/cell.js';
import { effect } from '../../reactivity/effect.js';
import { toView } from '../../reactivity/views.js';
import { listen } from '../events.js';
import type { Choice } from '../properties.js';

/** How one kind of control is tied to a model. */
interface Control {
  /** Whether the visitor changed it before hydration. */
  isTouched(): boolean;
  /** The model's next value. */
  take(model: unknown): unknown;
  show(model: unknown, isFirst: boolean): void;
}

const takers = new WeakMap<Element, () => void>();

/** One listener serves every control, since adding one for each would take quadratic time. */
function followReset(event: Event): void {
  // The form's controls have their defaults only after this event.
  setTimeout(() => {
    if (event.defaultPrevented) return;
    for (const control of document.querySelectorAll<HTMLInputElement>('input,select,textarea')) {
      if (control.form === event.target) takers.get(control)?.();
    }
  });
}

/** Returns a function that shows the model again. */
export function bind(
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
  takers.set(element, take);
  document.addEventListener('reset', followReset, true);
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
export function valueOf(choice: Choice & { value: string }, model?: unknown): unknown {
  if (choice.$choice) return toView(read(choice.$choice));
  const { value } = choice;
  const sample = isCollection(model) ? [...model][0] : model;
  if (typeof sample === 'number' && value === String(Number(value))) return Number(value);
  if (typeof sample === 'boolean' && /^(true|false)$/.test(value)) return value === 'true';
  return value;
}

export function collectionLike(model: unknown, items: unknown[]): unknown {
  return model instanceof Set ? new Set(items) : items;
}
