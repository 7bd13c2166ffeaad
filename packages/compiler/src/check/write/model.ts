import {
  findAttribute,
  fixedText,
  hasDynamicNames,
  isFixed,
  type ElementNode,
  type Expression,
  type Value,
} from '../../analyse/ir.js';
import { quote } from '../../emit/shared/module-writer.js';
import { writeExpression, writeUse, writeValue } from './expressions.js';
import { writeApart, type Scope } from './scope.js';
import { valueOf } from './types.js';

interface Sender {
  /** As a message names it. */
  what: string;
  offset: number;
  fix: string;
}

const CHOICE_FIX =
  'Change the value or the type of the field. A value in braces keeps its type, as in value="{2}".';

const TYPED_INPUTS = new Map([
  [
    'number',
    { type: 'number | null', fix: 'Type the field as number | null: an empty input gives null.' },
  ],
  ['range', { type: 'number', fix: 'Type the field as number.' }],
]);
const TEXT_INPUT = {
  type: 'string',
  fix: 'Type the field as string. For a number, use type="number".',
};

/** Checks that the model can be assigned what `write` writes. */
export function writeAssignment(
  model: Expression,
  { what, offset, fix }: Sender,
  scope: Scope,
  write: () => void,
): void {
  const { code } = scope;
  writeApart(scope, () =>
    code.blaming({ code: 'type_model', offset, details: { what, fix } }, () => {
      writeExpression(model, scope);
      code.write(' = ');
      write();
      code.write(';');
    }),
  );
}

/** A control shows any value, so only what it writes back has to fit. */
export function writeModel(element: ElementNode, model: Expression, scope: Scope): void {
  const { code } = scope;
  const typeValue = findAttribute(element, 'type')?.value;
  const type = fixedText(typeValue)?.toLowerCase() ?? 'text';
  const what = element.name === 'input' ? `this ${type} input` : `this ${element.name}`;
  const assign = (fix: string, write: () => void): void =>
    writeAssignment(model, { what, offset: model.start, fix }, scope, write);
  const value = findAttribute(element, 'value')?.value ?? { kind: 'literal', text: 'on' };

  writeUse(model, scope);
  if (element.name === 'select' || (typeValue ? !isFixed(typeValue) : hasDynamicNames(element))) {
    assign('Bind a field that can be assigned to.', () => code.write(valueOf('never')));
  } else if (type === 'radio') {
    assign(CHOICE_FIX, () => writeChoice(value, model, scope));
  } else if (type === 'checkbox') {
    const fix =
      'Type the field as boolean, or as an array or a Set of the value. A value in braces keeps its type.';
    assign(fix, () => writeCollection('ticked', value, model, scope));
  } else {
    const written = TYPED_INPUTS.get(type) ?? TEXT_INPUT;
    assign(written.fix, () => code.write(valueOf(written.type)));
  }
}

export function writeOption(option: ElementNode, select: ElementNode, scope: Scope): void {
  const multiple = findAttribute(select, 'multiple')?.value;
  const disabled = findAttribute(option, 'disabled')?.value;
  const isNeverChosen = disabled && isFixed(disabled);
  if (isNeverChosen || hasDynamicNames(option) || (multiple && !isFixed(multiple))) return;

  const attribute = findAttribute(option, 'value');
  const value = attribute?.value ?? textOf(option);
  const model = select.model!;
  const sender = { what: 'this option', offset: (attribute ?? option).start, fix: CHOICE_FIX };
  writeAssignment(model, sender, scope, () =>
    multiple ? writeCollection('several', value, model, scope) : writeChoice(value, model, scope),
  );
}

/** An option with no value stands for its text. */
function textOf({ children }: ElementNode): Value {
  const parts = children.flatMap((child) => (child.kind === 'text' ? child.parts : []));
  const [only = ''] = parts;
  return parts.length <= 1 && typeof only === 'string'
    ? { kind: 'literal', text: only.trim().replace(/[\t\n\f\r ]+/g, ' ') }
    : { kind: 'parts', parts };
}

/** A literal becomes a number or a boolean only if the model is sure to hold one at that time. */
function writeChoice(value: Value, model: Expression, scope: Scope): void {
  const text = fixedText(value);
  if (text === undefined) return writeValue(value, scope);
  const isNumber = Number.isFinite(Number(text)) && text === String(Number(text));
  if (!isNumber && text !== 'true' && text !== 'false') return scope.code.write(quote(text));
  scope.code.write('$viewi.literal(');
  writeExpression(model, scope);
  scope.code.write(`, ${valueOf(isNumber ? 'number' : 'boolean')}, ${text}, ${quote(text)})`);
}

/** A collection may be empty, and then a literal stays text. */
function writeCollection(helper: string, value: Value, model: Expression, scope: Scope): void {
  scope.code.write(`$viewi.${helper}(`);
  writeExpression(model, scope);
  scope.code.write(', ');
  writeValue(value.kind === 'bare' ? { kind: 'literal', text: '' } : value, scope);
  scope.code.write(')');
}
