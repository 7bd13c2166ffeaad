import type { ForeachNode, IfNode } from '../../analyse/ir.js';
import { variableName } from '../shared/expressions.js';
import { quote } from '../shared/module-writer.js';
import type { ClientEmitter } from './emitter.js';
import { origin } from './fragment.js';

export function ifCode({ branches, start }: IfNode, place: string, emitter: ClientEmitter): string {
  const choice = branches.reduceRight(
    (otherwise, { condition }, index) =>
      condition ? `${emitter.expression(condition)} ? ${index} : ${otherwise}` : `${index}`,
    `${branches.length}`,
  );
  const contents = branches.map(({ children }) => emitter.content(children));
  return `$$.ifBlock(${place}, () => ${choice}, [${contents.join(', ')}]${origin(start, emitter)});`;
}

export function foreachCode(
  { source, item, key, identity, children, start }: ForeachNode,
  place: string,
  emitter: ClientEmitter,
): string {
  const variables = key.name ? [item, key] : [item];
  // No row exists yet when its identity is worked out, so there the variables are plain values.
  const identify = identity
    ? `(${variables.map(variableName).join(', ')}) => ${emitter.withPlain(variables, () => emitter.value(identity))}`
    : 'undefined';
  const args = [
    place,
    `() => ${emitter.expression(source)}`,
    identify,
    emitter.content(children, variables),
    quote(emitter.program.soleElementOf(children) ?? ''),
  ];
  return `$$.foreachBlock(${args.join(', ')}${origin(start, emitter)});`;
}
