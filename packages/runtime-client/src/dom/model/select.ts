import { isChosen, isCollection } from '../../../../core/src/html/choices.js';
import { onDispose } from '../../reactivity/owner.js';
import { warnChoice } from '../mismatch.js';
import { bind, collectionLike, valueOf } from './bind.js';

/** Without `set` it is one-way, for `<select value="{…}">`. */
export function modelSelect(
  select: HTMLSelectElement,
  get: () => unknown,
  set?: (value: unknown) => void,
  origin?: string,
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
      if (VIEWI_DEV && isFirst) warnChoice(origin, select, chosen);
      if (isFirst) for (const option of chosen) option.defaultSelected = true;
      if (select.multiple)
        for (const option of options()) option.selected = chosen.includes(option);
      else {
        const index = options().indexOf((chosen.at(-1) ?? fallback())!);
        // Choosing rewrites a `<selectedcontent>`, which the observer below would hear for ever.
        if (select.selectedIndex !== index) select.selectedIndex = index;
      }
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
