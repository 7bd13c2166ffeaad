import type { Expression, Piece, TextPart, Value, Variable } from '../../analyse/ir.js';
import type { Component } from '../../declarations/components.js';
import type { Program } from '../../link/program.js';
import { ModuleWriter, quote, type Target } from './module-writer.js';
import { mark } from './source-map.js';

export function variableName({ name, id }: Variable): string {
  return `${name}$${id}`;
}

/** Writes one component's view for one target. This part writes its expressions. */
export class Emitter {
  readonly module: ModuleWriter;
  #plainVariables: Variable[] = [];

  constructor(
    readonly target: Target,
    readonly component: Component,
    readonly program: Program,
  ) {
    this.module = new ModuleWriter(`viewi/internal/${target}`);
  }

  /** Safe to use as an operand or an argument. */
  expression({ pieces }: Expression): string {
    return `(${this.pieces(pieces)})`;
  }

  pieces(pieces: Piece[]): string {
    return pieces.map((piece) => mark(piece.start) + this.#piece(piece)).join('');
  }

  /** A string made of text and expressions. `convert` turns an expression's value into text. */
  text(parts: TextPart[], convert: string = 'toText'): string {
    const terms = parts.map((part) =>
      typeof part === 'string' ? quote(part) : `$$.${convert}(${this.expression(part)})`,
    );
    return terms.join(' + ') || '""';
  }

  /** An expression alone keeps its type, and a bare attribute is `true`. */
  value(value: Value): string {
    if (value.kind === 'bare') return 'true';
    if (value.kind === 'literal') return quote(value.text);
    return value.kind === 'parts'
      ? `(${this.text(value.parts)})`
      : this.expression(value.expression);
  }

  /** In the browser a variable is a cell, except in the code that `emit` writes. */
  withPlain(variables: Variable[], emit: () => string): string {
    this.#plainVariables = variables;
    const code = emit();
    this.#plainVariables = [];
    return code;
  }

  #piece(piece: Piece): string {
    const isServer = this.target === 'server';
    switch (piece.kind) {
      case 'code':
        return piece.text;
      case 'self':
        return '$self';
      case 'member':
        return `$self.${piece.name}`;
      case 'variable': {
        const name = variableName(piece.variable);
        return isServer || this.#plainVariables.includes(piece.variable)
          ? name
          : `$$.read(${name})`;
      }
      case 'entry': {
        const container = isServer ? '$frame.rendering.container' : '$mount.load.session.container';
        return `${container}.get(${this.module.importClass(piece.service)}).${piece.name}`;
      }
      case 'comparison': {
        const [left, right] = [this.pieces(piece.left), this.pieces(piece.right)];
        if (isServer) return `${left} ${piece.isNegated ? '!==' : '==='} ${right}`;
        const leftField = this.#soughtField(piece.left, piece.right);
        const field = leftField ?? this.#soughtField(piece.right, piece.left);
        const test = field
          ? `$$.fieldIs(${leftField ? right : left}, $self, ${quote(field)})`
          : `$$.same(${left}, ${right})`;
        return piece.isNegated ? `!${test}` : test;
      }
    }
  }

  /** The name of the field that `side` is, if each row compares it with something of its own. */
  #soughtField(side: Piece[], other: Piece[]): string | undefined {
    const [only] = side;
    if (side.length > 1 || only.kind !== 'member' || !other.some(({ kind }) => kind === 'variable'))
      return undefined;
    const { info } = this.component;
    const members = info ? this.program.declarations.classes.members(info) : [];
    const declared = members.filter(({ name }) => name === only.name);
    // A decorator, `accessor` or an ancestor may put code of its own behind the name.
    const isPlain = declared.every(
      ({ kind, node }) => kind === 'field' && !/^\s*@|\baccessor\b/.test(node.getText()),
    );
    return declared.length > 0 && isPlain ? only.name : undefined;
  }
}

export function hasCalls(value: Value): boolean {
  if (value.kind === 'expression') return value.expression.hasCalls;
  return (
    value.kind === 'parts' && value.parts.some((part) => typeof part !== 'string' && part.hasCalls)
  );
}
