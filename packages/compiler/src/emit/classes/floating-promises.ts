import type MagicString from 'magic-string';
import { isAssignment, unwrap } from '../../analyse/code-syntax.js';
import { ts, type TS } from '../../typescript.js';

/**
 * On Node, a rejected promise that nothing awaits yet ends the process. A hook's `this.load();`
 * must not be able to do that, and a host's process is no place for a global handler. So each call
 * whose result is dropped, or kept for later, is marked as handled.
 */
export function guardFloatingPromises(node: TS.Node, code: MagicString): void {
  const wrap = (expression: TS.Expression | undefined, guard: 'dropped' | 'kept'): void => {
    const call =
      expression && unwrap(ts.isVoidExpression(expression) ? expression.expression : expression);
    if (!call || !ts.isCallExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword)
      return;
    code.appendRight(call.getStart(), `$$.${guard}(`).prependLeft(call.end, ')');
  };
  if (ts.isExpressionStatement(node)) wrap(node.expression, 'dropped');
  else if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node))
    wrap(node.initializer, 'kept');
  else if (isAssignment(node)) wrap(node.right, 'kept');
  ts.forEachChild(node, (child) => guardFloatingPromises(child, code));
}
