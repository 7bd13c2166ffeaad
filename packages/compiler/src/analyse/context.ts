import type { Component } from '../declarations/components.js';
import type { Declarations } from '../declarations/declarations.js';
import type { Report } from '../diagnostics/diagnostic.js';
import type { NodeAst, Span } from '../parse/ast.js';
import type { Node, Variable } from './ir.js';

/** What is known at one place in a template. */
export interface Context {
  readonly component: Component;
  readonly declarations: Declarations;
  readonly report: Report;
  readonly variables: ReadonlyMap<string, Variable>;
  /** The names that the template gives with `#name`. */
  readonly refs: ReadonlySet<string>;
  /** The enclosing element in this template, if no component's tag lies between. */
  readonly parent: string | undefined;
  /** Collects the members that the template names. */
  readonly used: Set<string>;
  nextId(): number;
  /** The walk itself, so that the code for one kind of node need not import that for the others. */
  analyseNodes(list: NodeAst[], context: Context): Node[];
}

export const IDENTIFIER = /^\$?([\p{L}_][\p{L}\p{N}_]*)$/u;

export function declare(context: Context, name: string): [Variable, Context] {
  const variable = { name, id: context.nextId() };
  return [variable, { ...context, variables: new Map(context.variables).set(name, variable) }];
}

export function slice({ text, start }: Span, from: number, to?: number): Span {
  return { text: text.slice(from, to), start: start + from };
}
