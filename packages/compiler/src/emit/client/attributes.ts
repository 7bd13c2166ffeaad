import type { ElementNode } from '../../analyse/ir.js';
import {
  attributeHasCalls,
  attributesOf,
  attributeText,
  formatOf,
  spreadCode,
  type BoundAttribute,
} from '../shared/attributes.js';
import type { Emitter } from '../shared/expressions.js';
import { quote } from '../shared/module-writer.js';
import { origin, type Fragment } from './fragment.js';

/** The attribute gives only their first state, so the property must follow too. */
const STATES = /^(input (value|checked|indeterminate)|option selected|(audio|video) muted)$/;

export function emitAttributes(
  element: ElementNode,
  node: string,
  fragment: Fragment,
  emitter: Emitter,
): void {
  const { list, isSpread } = attributesOf(element);
  if (isSpread)
    return fragment.update(
      `$$.setSpread(${node}, ${spreadCode(element, emitter)}${origin(element.start, emitter)})`,
      true,
    );

  // A clone takes neither of these from its attribute.
  for (const name of ['muted', 'indeterminate']) {
    const isFixedOn = list.some(
      (attribute) => typeof attribute === 'string' && attribute.split('=')[0] === ` ${name}`,
    );
    if (isFixedOn && STATES.test(`${element.name} ${name}`))
      fragment.setUp(`${node}.${name} = true;`);
  }
  // An input fits its value to its type and bounds, so those come first.
  const bound = list.filter((attribute) => typeof attribute !== 'string');
  for (const attribute of bound.sort(
    (a, b) => Number(a.name === 'value') - Number(b.name === 'value'),
  )) {
    fragment.update(
      attributeUpdate(element, attribute, node, emitter),
      attributeHasCalls(attribute),
    );
  }
}

function attributeUpdate(
  element: ElementNode,
  attribute: BoundAttribute,
  node: string,
  emitter: Emitter,
): string {
  const { name, value, refinements, start } = attribute;
  const call = (setter: string, given: string): string =>
    `$$.${setter}(${node}, ${quote(name)}, ${given}${origin(start, emitter)})`;
  if (element.name.includes('-') && value && refinements.length === 0)
    return call('setCustom', `${emitter.value(value)}, $$.${formatOf(element, attribute)}`);

  const isChoice = name === 'value' && (element.name === 'option' || element.model);
  const text = attributeText(element, attribute, emitter, (code) =>
    isChoice ? `$$.setChoice(${node}, ${code})` : code,
  );
  return call(STATES.test(`${element.name} ${name}`) ? 'setState' : 'setAttribute', text);
}
