// What a visitor does to a mounted component.

export function findIn<E extends Element = HTMLElement>(root: Element, selector: string): E {
  const found = root.querySelector<E>(selector);
  if (found) return found;
  throw new Error(
    `Nothing matches "${selector}" in:\n${root.innerHTML.replace(/<!--.*?-->/g, '')}`,
  );
}

export function click(element: Element): void {
  refuseDisabled(element);
  element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
}

export function fill(element: Element, value: string): void {
  refuseDisabled(element);
  if (!element.matches('input, textarea, select')) {
    throw new Error(`A <${element.localName}> cannot be filled in.`);
  }
  const control = element as HTMLInputElement | HTMLSelectElement;
  if ('options' in control && ![...control.options].some((option) => option.value === value)) {
    throw new Error(`The <select> has no option with the value "${value}".`);
  }
  control.value = value;
  control.dispatchEvent(new InputEvent('input', { bubbles: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

function refuseDisabled(element: Element): void {
  if (element.matches(':disabled')) throw new Error(`The <${element.localName}> is disabled.`);
}
