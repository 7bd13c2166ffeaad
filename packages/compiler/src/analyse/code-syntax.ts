import { syntaxErrors } from '../classes/module.js';
import type { Report } from '../diagnostics/diagnostic.js';
import type { Span } from '../parse/ast.js';
import { MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH } from '../parse/limits.js';
import { ts, type TS } from '../typescript.js';
import { parseWithinBudget } from './parse-budget.js';

export interface ParsedCode {
  /** One expression, or a handler's statements. */
  nodes: readonly TS.Node[];
  /** Added to a position in the syntax tree, gives the offset in the template. */
  shift: number;
}

export function parseCode(
  span: Span,
  form: 'expression' | 'statements',
  report: Report,
): ParsedCode | undefined {
  const refuse = (offset: number, reason: string): undefined =>
    void report('expression_syntax', offset, { reason });
  const tooComplex = (): undefined =>
    void report('expression_too_complex', span.start, {
      length: MAX_EXPRESSION_LENGTH.toLocaleString('en'),
    });
  if (!span.text.trim()) return refuse(span.start, 'It is empty.');
  if (span.text.length > MAX_EXPRESSION_LENGTH) return tooComplex();

  const text = form === 'expression' ? `(${span.text}\n)` : `{${span.text}\n}`;
  const shift = span.start - 1;
  const syntax = parseWithinBudget(text);
  if (!syntax) return tooComplex();

  const [error] = syntaxErrors(syntax);
  if (error) {
    const offset = Math.min(shift + error.start, span.start + span.text.length);
    if (text.startsWith('->', error.start - 1)) return void report('expression_arrow', offset - 1);
    const entity = /&(amp|lt|gt|quot);/.exec(span.text);
    if (entity)
      return void report('expression_entity', span.start + entity.index, { entity: entity[0] });
    return refuse(offset, reasonFor(error, offset === span.start + span.text.length));
  }
  if (isDeeperThan(syntax, MAX_EXPRESSION_DEPTH)) return tooComplex();

  const [only, ...others] = syntax.statements;
  if (others.length === 0 && ts.isBlock(only)) {
    return only.statements.length > 0
      ? { nodes: only.statements, shift }
      : refuse(span.start, 'It is empty.');
  }
  if (
    others.length === 0 &&
    ts.isExpressionStatement(only) &&
    ts.isParenthesizedExpression(only.expression)
  ) {
    return { nodes: [only.expression.expression], shift };
  }
  return refuse(span.start, 'Its brackets do not match.');
}

/** TypeScript's own words, except where they are about the brackets put around the code. */
function reasonFor({ messageText }: TS.Diagnostic, isAtEnd: boolean): string {
  const reason = ts.flattenDiagnosticMessageText(messageText, ' ');
  if (reason !== "')' expected.") return reason;
  return isAtEnd ? 'A ( is never closed.' : 'An operator is missing before this.';
}

function isDeeperThan(node: TS.Node, limit: number): boolean {
  return limit < 0 || (ts.forEachChild(node, (child) => isDeeperThan(child, limit - 1)) ?? false);
}

export function isAssignment(node: TS.Node): node is TS.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** What an assignment, `++`, `--` or `delete` changes. */
export function changedBy(node: TS.Node): TS.Node | undefined {
  if (isAssignment(node)) return node.left;
  if (ts.isDeleteExpression(node)) return node.expression;
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return undefined;
  const isStep =
    node.operator === ts.SyntaxKind.PlusPlusToken ||
    node.operator === ts.SyntaxKind.MinusMinusToken;
  return isStep ? node.operand : undefined;
}

/** What must go between `code` and a name that is put after it, as after `return` or `else`. */
export function gapAfter(code: string): string {
  return /\w/.test(code.slice(-1)) ? ' ' : '';
}

/** `value as Type` or `<Type>value`, which gives the value another type. `as const` is none. */
export function isCast(node: TS.Node): node is TS.AssertionExpression {
  return ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
}

export function isAsConst(node: TS.Node): node is TS.AssertionExpression {
  return ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type);
}

/** Without parentheses, casts and `!`. */
export function unwrap(node: TS.Node): TS.Node {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** Whether the `let` and `const` among its children end with it. */
export function isScope(node: TS.Node): boolean {
  return (
    ts.isFunctionLike(node) ||
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isCatchClause(node) ||
    ts.isIterationStatement(node, false)
  );
}

/** Whether it adds its name to the scope around it. */
export function declaresName(node: TS.Node): node is TS.NamedDeclaration {
  return (
    ts.isParameter(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node)
  );
}

/** The names that these children of a scope declare in it, with each `var` of the blocks inside. */
export function declaredNames(nodes: readonly TS.Node[]): string[] {
  const names: string[] = [];
  const visit = (node: TS.Node, isInScope: boolean): void => {
    if (isInScope && declaresName(node) && node.name && ts.isIdentifier(node.name))
      names.push(node.name.text);
    if (ts.isFunctionLike(node)) return;
    const isVar = ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped);
    ts.forEachChild(node, (child) => visit(child, isVar || (isInScope && !isScope(node))));
  };
  for (const node of nodes) visit(node, true);
  return names;
}
