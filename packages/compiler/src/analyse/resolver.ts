import { isReference } from '../classes/used-names.js';
import { hidesGeneratedName } from '../declarations/reserved-names.js';
import type { Span } from '../parse/ast.js';
import { StoreUse } from '../stores/template-use.js';
import { ts, type TS } from '../typescript.js';
import {
  changedBy,
  declaredNames,
  gapAfter,
  isScope,
  unwrap,
  type ParsedCode,
} from './code-syntax.js';
import type { Context } from './context.js';
import type { Callback, Expression, Piece } from './ir.js';
import { findMember, reportUnknown, resolveName } from './names.js';

const { SyntaxKind } = ts;

type Locals = ReadonlySet<string>;

/** Cuts code into pieces, at each name that is not the code's own. */
export class Resolver {
  #hasCalls = false;
  readonly #callbacks: Callback[] = [];

  constructor(
    private readonly span: Span,
    private readonly parsed: ParsedCode,
    private readonly context: Context,
  ) {}

  resolve(locals: string[], mayAssign: boolean): Expression {
    const { nodes } = this.parsed;
    const pieces = this.#between(
      nodes[0].getStart(),
      nodes.at(-1)!.end,
      nodes,
      new Set(locals),
      mayAssign,
    );
    return {
      pieces,
      start: this.#startOf(nodes[0]),
      hasCalls: this.#hasCalls,
      callbacks: this.#callbacks,
      storeState: this.storeUse(new Set(locals))?.stateAt(nodes[0]),
    };
  }

  storeUse(locals: Locals): StoreUse | undefined {
    if (this.context.declarations.stores.declared.size === 0) return undefined;
    return new StoreUse(this.context, (node) => this.#startOf(node), locals);
  }

  checkAssignable(target: TS.Node, locals: Locals): void {
    if (!ts.isIdentifier(target) || locals.has(target.text)) return;
    const piece = resolveName(target.text, 0, { ...this.context, report: () => {} });
    const isKnown = piece.kind !== 'code' || target.text in globalThis;
    const declared =
      piece.kind === 'member' ? this.context.component.members.get(piece.name) : undefined;
    const hasSetter = declared?.kind === 'getter' && this.#hasSetter(declared.name);
    const isWritable =
      declared && (declared.kind === 'field' || declared.kind === 'setter' || hasSetter);
    if (isKnown && !isWritable)
      this.context.report('variable_readonly', this.#startOf(target), { name: target.text });
  }

  #hasSetter(name: string): boolean {
    const { component, declarations } = this.context;
    return declarations.classes
      .members(component.info!)
      .some((member) => member.name === name && member.kind === 'setter');
  }

  #cut(node: TS.Node, locals: Locals, mayAssign: boolean): Piece[] {
    const start = this.#startOf(node);
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
      return [this.#code(node.getStart(), node.end)];
    if (ts.isIdentifier(node)) return this.#name(node, locals);
    if (node.kind === SyntaxKind.ThisKeyword) return this.#self(node);
    this.#check(node, locals, mayAssign);

    if (isStrictComparison(node) && !isPrimitive(node.left) && !isPrimitive(node.right)) {
      const isNegated = node.operatorToken.kind === SyntaxKind.ExclamationEqualsEqualsToken;
      const [left, right] = [node.left, node.right].map((side) =>
        this.#cut(side, locals, mayAssign),
      );
      return [{ kind: 'comparison', isNegated, left, right, start }];
    }
    const children: TS.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    const isFunction = ts.isFunctionLike(node);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
      const { body } = node;
      const end = body.end + this.parsed.shift;
      this.#callbacks.push({ start: this.#startOf(body), end, isBlock: ts.isBlock(body) });
    }
    const ownName = ts.isFunctionExpression(node) && node.name ? [node.name.text] : [];
    const inside = isScope(node)
      ? new Set([...locals, ...ownName, ...declaredNames(children)])
      : locals;
    return this.#between(node.getStart(), node.end, children, inside, mayAssign || isFunction);
  }

  #between(
    from: number,
    to: number,
    children: readonly TS.Node[],
    locals: Locals,
    mayAssign: boolean,
  ): Piece[] {
    const pieces: Piece[] = [];
    for (const child of children) {
      const childStart = Math.max(from, child.getStart());
      if (childStart >= child.end) continue;
      const cut = this.#cut(child, locals, mayAssign);
      pieces.push(
        setApart(this.#code(from, childStart)),
        ...(isConstructed(child) ? inParentheses(cut) : cut),
      );
      from = child.end;
    }
    return [...pieces, this.#code(from, to)].filter((piece) => piece.kind !== 'code' || piece.text);
  }

  #name(node: TS.Identifier, locals: Locals): Piece[] {
    if (hidesGeneratedName(node)) {
      const details = { name: node.text, what: 'variable in a template' };
      this.context.report('name_reserved', this.#startOf(node), details);
    }
    if (!isReference(node) || locals.has(node.text)) return [this.#code(node.getStart(), node.end)];
    const piece = resolveName(node.text, this.#startOf(node), this.context);
    if (
      piece.kind === 'member' &&
      this.context.component.members.get(piece.name)?.kind === 'getter'
    )
      this.#hasCalls = true;
    if (!ts.isShorthandPropertyAssignment(node.parent) || node.parent.name !== node) return [piece];
    return [{ kind: 'code', text: `${node.text}: `, start: piece.start }, piece];
  }

  #self(node: TS.Node): Piece[] {
    const { parent } = node;
    if (ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) && !ts.isArrowFunction(outer)))
      return [this.#code(node.getStart(), node.end)];
    if (ts.isPropertyAccessExpression(parent)) {
      const start = this.#startOf(parent.name);
      if (!findMember(parent.name.text, start, this.context))
        reportUnknown(parent.name.text, start, this.context);
    }
    return [{ kind: 'self', start: this.#startOf(node) }];
  }

  #check(node: TS.Node, locals: Locals, mayAssign: boolean): void {
    const refuse = (reason: string): void =>
      this.context.report('expression_syntax', this.#startOf(node), { reason });
    const changed = changedBy(node);
    if (changed && !mayAssign) this.context.report('expression_assigns', this.#startOf(node));
    else if (changed) this.checkAssignable(unwrap(changed), locals);

    this.storeUse(locals)?.check(node);

    if (ts.isCallLikeExpression(node)) this.#hasCalls = true;
    if (ts.isRegularExpressionLiteral(node) && !isValidRegExp(node.text))
      refuse('The regular expression is malformed.');
    if (ts.isAwaitExpression(node) && !ts.findAncestor(node, ts.isFunctionLike))
      refuse('await belongs in an async method of the class.');
    if (
      ts.isClassLike(node) ||
      ts.isMetaProperty(node) ||
      ts.isPrivateIdentifier(node) ||
      node.kind === SyntaxKind.ImportKeyword ||
      node.kind === SyntaxKind.SuperKeyword
    ) {
      refuse(`${node.getText().slice(0, 40)} belongs in the class.`);
    }
  }

  #code(from: number, to: number): Piece {
    const start = from + this.parsed.shift;
    return {
      kind: 'code',
      text: this.span.text.slice(start - this.span.start, start - this.span.start + to - from),
      start,
    };
  }

  #startOf(node: TS.Node): number {
    return node.getStart() + this.parsed.shift;
  }
}

/** In `return(a) === b`, the browser's comparison starts with a name, right after the keyword. */
function setApart(piece: Piece): Piece {
  return piece.kind === 'code' ? { ...piece, text: piece.text + gapAfter(piece.text) } : piece;
}

function isConstructed(node: TS.Node): boolean {
  return ts.isNewExpression(node.parent) && node.parent.expression === node;
}

/** The browser reads a variable with a call, whose arguments `new` would take for its own. */
function inParentheses(pieces: Piece[]): Piece[] {
  if (!pieces.some(({ kind }) => kind === 'variable')) return pieces;
  const bracket = (text: string, { start }: Piece): Piece => ({ kind: 'code', text, start });
  return [bracket('(', pieces[0]), ...pieces, bracket(')', pieces.at(-1)!)];
}

function isStrictComparison(node: TS.Node): node is TS.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return (
    kind === SyntaxKind.EqualsEqualsEqualsToken || kind === SyntaxKind.ExclamationEqualsEqualsToken
  );
}

function isPrimitive(node: TS.Node): boolean {
  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node) || ts.isPrefixUnaryExpression(node))
    return true;
  return /^(null|undefined|true|false)$/.test(node.getText());
}

function isValidRegExp(literal: string): boolean {
  const end = literal.lastIndexOf('/');
  try {
    return Boolean(new RegExp(literal.slice(1, end), literal.slice(end + 1)));
  } catch {
    return false;
  }
}
