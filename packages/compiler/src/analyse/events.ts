import { suggest } from '../diagnostics/suggest.js';
import type { AttributeAst, TagAst } from '../parse/ast.js';
import type { Context } from './context.js';
import { analyseHandler } from './expression.js';
import type { Handler } from './ir.js';
import { directiveCode } from './values.js';

const GENERAL = ['prevent', 'stop', 'once', 'self', 'capture', 'passive'];

/** Keys that must be held, by the event's property for each. */
export const HELD_KEYS: Record<string, string> = {
  ctrl: 'ctrlKey',
  shift: 'shiftKey',
  alt: 'altKey',
  meta: 'metaKey',
};

/** By the lower-case `event.key` of each. */
const NAMED_KEYS = new Map<string, string>([
  ...'enter tab escape backspace delete insert home end pageup pagedown arrowup arrowdown arrowleft arrowright'
    .split(' ')
    .map((key): [string, string] => [key, key]),
  ...['up', 'down', 'left', 'right'].map((side): [string, string] => [side, `arrow${side}`]),
  ['esc', 'escape'],
  ['space', ' '],
]);

/** The lower-case `event.key` that a modifier waits for, if it is a key. */
export function keyOf(modifier: string): string | undefined {
  return /^([a-z0-9]|f\d{1,2})$/.test(modifier) ? modifier : NAMED_KEYS.get(modifier);
}

/** `(click.prevent)="…"`. With modifiers it may have no value. */
export function analyseEvent(
  attribute: AttributeAst,
  tag: TagAst,
  context: Context,
): Handler | undefined {
  const { text, start } = attribute.name;
  const match = /^\(([\p{L}_][\p{L}\p{N}_:-]*)((?:\.[\w-]+)*)\)$/u.exec(text);
  if (!match) return void context.report('attribute_name_invalid', start, { name: text });
  const event =
    tag.kind === 'element' && match[1] === match[1].toUpperCase()
      ? match[1].toLowerCase()
      : match[1];
  const modifiers = match[2].toLowerCase().split('.').slice(1);

  const isKeyboard = /^key(down|up|press)$/.test(event);
  const allowed =
    tag.kind === 'component'
      ? ['once']
      : [...GENERAL.slice(0, tag.kind === 'dynamic' ? 4 : undefined), ...Object.keys(HELD_KEYS)];
  let offset = start + 1 + event.length;
  for (const name of modifiers) {
    const dot = offset;
    offset += name.length + 1;
    if (allowed.includes(name) || (isKeyboard && tag.kind !== 'component' && keyOf(name))) continue;
    const advice = `Here you can use ${allowed.map((known) => `.${known}`).join(', ')}${isKeyboard ? ', or a key such as .enter' : ''}.`;
    context.report('event_modifier_unknown', dot, {
      name,
      event,
      fix: suggest(name, isKeyboard ? [...allowed, ...NAMED_KEYS.keys()] : allowed, advice),
    });
  }

  if (!attribute.value && modifiers.length > 0) {
    return { event, modifiers, form: 'statements', code: { pieces: [], start, hasCalls: false } };
  }
  const code = directiveCode(attribute, '(click)="save"', context);
  return code && { event, modifiers, ...analyseHandler(code, context) };
}
