import type { SpreadAttributes } from '../../../core/src/html/spread.js';
import { setAttribute } from './bindings.js';
import { setChoice, setCustom, setState } from './properties.js';

type Spread = Element & { $spread?: SpreadAttributes };

export function setSpread(element: Spread, attributes: SpreadAttributes, origin?: string): void {
  const { localName } = element;
  const isCustom = localName.includes('-');
  const set = (key: string, name: string, text: string | null): void => {
    const isState =
      /^(input value|input checked|input indeterminate|option selected|(audio|video) muted)$/;
    if (isState.test(`${localName} ${key}`)) setState(element, key, text, origin);
    else setAttribute(element, key === 'style' ? key : name, text, origin);
  };

  for (const [key, { name }] of element.$spread ?? []) {
    if (attributes.has(key)) continue;
    if (isCustom) setCustom(element, name, undefined, () => null);
    else set(key, name, null);
  }
  // An input fits its value to its type and bounds, so those come first.
  const ordered = [...attributes].sort(([a], [b]) => Number(a === 'value') - Number(b === 'value'));
  for (const [key, { name, value, text }] of ordered) {
    if (isCustom) setCustom(element, name, value, () => text, origin);
    else set(key, name, text);
  }
  if (attributes.has('value')) setChoice(element, attributes.get('value')!.value);
  element.$spread = attributes;
}
