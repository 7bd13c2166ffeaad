import { END_MARKER, START_MARKER, startMarker } from '../../../../core/src/html/markers.js';
import type { ForeachNode, IfNode } from '../../analyse/ir.js';
import { variableName } from '../shared/expressions.js';
import { mark } from '../shared/source-map.js';
import type { ServerEmitter } from './emitter.js';
import type { Output } from './output.js';

/** The start marker holds the branch's index, so that the browser notices if it chooses another. */
export function emitIf({ branches }: IfNode, out: Output, emitter: ServerEmitter): void {
  const all = branches.at(-1)!.condition
    ? [...branches, { condition: undefined, children: [] }]
    : branches;
  all.forEach(({ condition, children }, index) => {
    out.statement(
      `${index > 0 ? '} else ' : ''}${condition ? `if ${emitter.expression(condition)} ` : ''}{`,
    );
    out.html(startMarker(index));
    emitter.nodes(children, out);
  });
  out.statement('}');
  out.html(END_MARKER);
}

export function emitForeach(
  { source, item, key, children }: ForeachNode,
  out: Output,
  emitter: ServerEmitter,
): void {
  const [items, keys, index] = ['items', 'keys', 'index'].map((hint) =>
    emitter.module.unique(hint),
  );
  const isElement = emitter.program.soleElementOf(children);
  out.statement(
    `const { items: ${items}, keys: ${keys} } = ${mark(source.start)}$$.loopEntries(${emitter.expression(source)});`,
  );
  out.statement(`for (let ${index} = 0; ${index} < ${items}.length; ${index}++) {`);
  out.statement(`const ${variableName(item)} = ${items}[${index}];`);
  if (key.name)
    out.statement(`const ${variableName(key)} = ${keys} ? ${keys}[${index}] : ${index};`);
  if (!isElement) out.html(START_MARKER);
  emitter.nodes(children, out);
  if (!isElement) out.html(END_MARKER);
  out.call('$$.keepShort');
  out.statement('}');
}
