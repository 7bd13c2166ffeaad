import type { ElementNode, Expression, Node } from '../../analyse/ir.js';
import type { Component } from '../../declarations/components.js';
import type { Appendices, Appendix } from '../appendices.js';
import type { Code } from '../code.js';

/** A condition that holds, or does not, wherever the code that is being written runs. */
export interface Guard {
  condition: Expression;
  holds: boolean;
}

/** What is known at one place in a template, and where its code goes. */
export interface Scope {
  readonly code: Code;
  readonly appendix: Appendix;
  readonly appendices: Appendices;
  readonly component: Component;
  /** The names given with `#name` that the class does not declare. */
  readonly refs: ReadonlySet<string>;
  readonly guards: readonly Guard[];
  readonly isInHandler?: boolean;
  /** The `<select>` with a model that an `<option>` here belongs to. */
  readonly select?: ElementNode;
  /** The elements that stand in an `<svg>`. */
  readonly drawn: ReadonlySet<ElementNode>;
  /** Set while writing the function that gives this slot's data, which needs only the way there. */
  readonly slot?: string;
  /** The walk itself, so that the code for one kind of node need not import that for the others. */
  writeNodes(nodes: Node[], scope: Scope): void;
  /** An expression for the data that a slot of `component` hands out. `instance` has its type arguments. */
  slotData(component: Component, slot: string, instance: string, user: Scope): string;
}

/** A block that nothing follows, so that what it assigns or narrows has no effect outside. */
export function writeApart({ code }: Scope, write: () => void): void {
  code.write('if (1) {\n');
  write();
  code.write('\nthrow 0; }\n');
}
