import { HELD_KEYS, keyOf } from '../../analyse/events.js';
import type { ElementNode, Handler } from '../../analyse/ir.js';
import type { Emitter } from '../shared/expressions.js';
import { quote } from '../shared/module-writer.js';
import type { Fragment } from './fragment.js';

/** They bubble, are often bound in every row of a list, and never block scrolling. */
const DELEGATED =
  /^(click|dblclick|auxclick|contextmenu|key(down|up)|(mouse|pointer)(down|up|over|out))$/;

export function emitListeners(
  element: ElementNode,
  node: string,
  fragment: Fragment,
  emitter: Emitter,
): void {
  const optionsOf = ({ modifiers }: Handler): string[] =>
    modifiers.filter((name) => name === 'capture' || name === 'passive');
  // `<html>` and `<body>` outlive their templates, so their listeners must be removable.
  const isRoot = /^(html|head|body)$/.test(element.name);
  // `.stop` must also hide the event from other scripts' listeners on the elements above.
  const needsListener = (handler: Handler): boolean =>
    optionsOf(handler).length > 0 || handler.modifiers.includes('stop');
  const isDelegated = ({ event }: Handler): boolean =>
    DELEGATED.test(event) &&
    !isRoot &&
    !element.handlers.some((other) => other.event === event && needsListener(other));

  for (const [event, code] of handlersByEvent(element.handlers.filter(isDelegated), emitter)) {
    fragment.setUp(`$$.delegate(${node}, ${quote(`$${event}`)}, ${code});`);
  }
  for (const handler of element.handlers.filter((candidate) => !isDelegated(candidate))) {
    const options = optionsOf(handler).map((name) => `${name}: true`);
    const listener =
      element.name === 'img' && /^(load|error)$/.test(handler.event) ? 'listenToImage' : 'listen';
    const args = [
      node,
      quote(handler.event),
      handlerCode(handler, emitter),
      ...(options.length > 0 ? [`{ ${options.join(', ')} }`] : []),
    ];
    fragment.statement(`$$.${listener}(${args.join(', ')});`);
  }
}

/** One function for each event, however many attributes handle it. `first` goes before theirs. */
export function handlersByEvent(
  handlers: Handler[],
  emitter: Emitter,
  first: [string, string][] = [],
): [event: string, code: string][] {
  const all = [
    ...first,
    ...handlers.map((handler): [string, string] => [handler.event, handlerCode(handler, emitter)]),
  ];
  return [...new Set(all.map(([event]) => event))].map((event) => {
    const codes = all.filter(([other]) => other === event).map(([, code]) => code);
    return [event, codes.length === 1 ? codes[0] : `$$.inTurn(${codes.join(', ')})`];
  });
}

function handlerCode({ modifiers, form, code }: Handler, emitter: Emitter): string {
  const has = (name: string): boolean => modifiers.includes(name);
  const action =
    form === 'reference'
      ? `${emitter.expression(code)}?.($event);`
      : `${emitter.pieces(code.pieces)}\n`;
  const effects = [
    has('prevent') && '$event.preventDefault();',
    has('stop') && '$event.stopPropagation();',
    action,
  ];
  const plain = `($event) => { ${effects.filter(Boolean).join(' ')} }`;
  const handler = has('once') ? `$$.once(${plain})` : plain;

  const keys = modifiers.flatMap((name) => keyOf(name) ?? []);
  const conditions = [
    ...(has('self') ? ['$event.target === $event.currentTarget'] : []),
    ...modifiers
      .filter((name) => Object.hasOwn(HELD_KEYS, name))
      .map((name) => `$event.${HELD_KEYS[name]}`),
    // The Enter that confirms an IME composition is not meant for the page.
    ...(keys.length > 0
      ? ['!$event.isComposing', `${JSON.stringify(keys)}.includes($event.key?.toLowerCase())`]
      : []),
  ];
  return conditions.length > 0
    ? `$$.onlyIf(($event) => ${conditions.join(' && ')}, ${handler})`
    : handler;
}
