import type { Step } from '../../../../core/src/html/plan.js';
import type { Node, Variable } from '../../analyse/ir.js';
import { Emitter, variableName } from '../shared/expressions.js';
import type { BlockNode } from '../shared/placement.js';
import type { Fragment } from './fragment.js';
import { blockCode, bodyCode, emitSiblings } from './nodes.js';

/** Carries the walk, so that the code for one kind of node need not import that for the others. */
export class ClientEmitter extends Emitter {
  /** A function that renders `nodes` into a region. */
  content(nodes: Node[], variables: Variable[] = []): string {
    return `(${['$place', ...variables.map(variableName)].join(', ')}) => {\n${bodyCode(nodes, this)}\n}`;
  }

  siblings(nodes: Node[], fragment: Fragment): Step[] {
    return emitSiblings(nodes, fragment, this);
  }

  block(node: BlockNode, place: string): string {
    return blockCode(node, place, this);
  }
}
