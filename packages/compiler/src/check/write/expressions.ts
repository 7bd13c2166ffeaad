import type { Callback, Expression, Piece, Value, Variable } from '../../analyse/ir.js';
import { quote } from '../../emit/shared/module-writer.js';
import type { Blame } from '../code.js';
import type { Guard, Scope } from './scope.js';
import { instanceType, valueOf } from './types.js';

type FlatPiece = Exclude<Piece, { kind: 'comparison' }>;

export function variableName({ name, id }: Variable): string {
  return `${name}$$${id}`;
}

export function writeExpression(expression: Expression, scope: Scope): void {
  scope.code.write('(', expression.start);
  writeCode(expression, scope);
  scope.code.write(')');
}

/** For an expression that may be of any type. */
export function writeUse(expression: Expression, scope: Scope): void {
  scope.code.write('void ');
  writeExpression(expression, scope);
  scope.code.write(';\n');
}

export function writeValue(value: Value, scope: Scope): void {
  const { code } = scope;
  if (value.kind === 'bare') code.write('true');
  else if (value.kind === 'literal') code.write(quote(value.text));
  else if (value.kind === 'expression') writeExpression(value.expression, scope);
  else {
    code.write('`');
    for (const part of value.parts) {
      code.write(typeof part === 'string' ? part.replace(/[`$\\]/g, '\\$&') : '${');
      if (typeof part === 'string') continue;
      writeExpression(part, scope);
      code.write('}');
    }
    code.write('`');
  }
}

export function writeValueUse(value: Value | undefined, scope: Scope): void {
  if (value?.kind === 'expression') writeUse(value.expression, scope);
  if (value?.kind !== 'parts') return;
  for (const part of value.parts) if (typeof part !== 'string') writeUse(part, scope);
}

/** Requires that what `write` writes be of this type. TypeScript puts the error on the constant. */
export function writeTyped(type: string, blame: Blame, { code }: Scope, write: () => void): void {
  code.blaming(blame, () => code.write(`{ const $typed: ${type} = `));
  write();
  code.write('; }\n');
}

/** The code as the template has it, with each name made to mean what it does there. */
export function writeCode({ pieces, callbacks = [] }: Expression, scope: Scope): void {
  const { code } = scope;
  const flat = flatten(pieces);
  // TypeScript forgets in a callback what it knew of a member, so the conditions are stated again.
  const guarded = callbacks.flatMap((callback) => {
    const inside = flat.filter(({ start }) => start >= callback.start && start < callback.end);
    const guards = scope.guards.filter(({ condition }) =>
      sharesName(flatten(condition.pieces), inside),
    );
    return guards.length > 0 ? { ...callback, guards, first: inside[0], last: inside.at(-1) } : [];
  });

  for (const piece of flat) {
    const opened = guarded.filter(({ first }) => first === piece);
    for (const callback of opened) openGuarded(callback, scope);
    writePiece(piece, scope);
    for (const { last, isBlock } of guarded.toReversed()) {
      if (last === piece) code.write(isBlock ? '}' : ` : ${valueOf('never')})`);
    }
  }
}

function openGuarded(
  { start, isBlock, guards }: Callback & { guards: Guard[] },
  scope: Scope,
): void {
  const { code } = scope;
  code.write(isBlock ? '{ if (!(' : '(', start);
  code.muted(() =>
    guards.forEach(({ condition, holds }, index) => {
      code.write(`${index > 0 ? ' && ' : ''}${holds ? '' : '!'}`);
      writeExpression(condition, { ...scope, guards: [] });
    }),
  );
  code.write(isBlock ? ')) throw 0; ' : ' ? ', start);
}

function writePiece(piece: FlatPiece, { code, appendix, refs, isInHandler }: Scope): void {
  const { start } = piece;
  switch (piece.kind) {
    case 'code':
      return code.copy(piece.text, start);
    case 'self':
      return code.write('$self', start);
    case 'variable':
      return code.write(variableName(piece.variable), start);
    case 'entry':
      return code.write(`${valueOf(instanceType(piece.service, appendix))}.${piece.name}`, start);
    case 'member': {
      const holder = !refs.has(piece.name) ? '$self' : isInHandler ? '$setRefs' : '$refs';
      return code.write(`${holder}.${piece.name}`, start);
    }
  }
}

function flatten(pieces: Piece[]): FlatPiece[] {
  return pieces.flatMap((piece) => {
    if (piece.kind !== 'comparison') return [piece];
    const [left, right] = [flatten(piece.left), flatten(piece.right)];
    const text = piece.isNegated ? ' !== ' : ' === ';
    return [...left, { kind: 'code', text, start: right[0].start }, ...right];
  });
}

function sharesName(some: FlatPiece[], others: FlatPiece[]): boolean {
  const nameOf = (piece: FlatPiece): unknown =>
    piece.kind === 'variable'
      ? piece.variable
      : piece.kind === 'member'
        ? piece.name
        : piece.kind === 'self';
  const names = new Set(some.map(nameOf).filter(Boolean));
  return others.some((piece) => names.has(nameOf(piece)));
}
