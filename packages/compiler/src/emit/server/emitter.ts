import type { Node, Variable } from '../../analyse/ir.js';
import { Emitter, variableName } from '../shared/expressions.js';
import { emitNodes } from './nodes.js';
import { Output } from './output.js';

/** Carries the walk, so that the code for one kind of node need not import that for the others. */
export class ServerEmitter extends Emitter {
  nodes(nodes: Node[], out: Output): void {
    emitNodes(nodes, out, this);
  }

  /** A function that renders `nodes` wherever it is called. */
  content(nodes: Node[], variable?: Variable): string {
    const out = new Output();
    this.nodes(nodes, out);
    return `($out, $frame${variable ? `, ${variableName(variable)}` : ''}) => {\n${out}\nreturn $out;\n}`;
  }
}
