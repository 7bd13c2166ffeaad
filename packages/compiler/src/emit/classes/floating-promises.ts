import type MagicString from 'magic-string';
import { gapAfter, isAssignment, unwrap } from '../../analyse/code-syntax.js';
import { ts, type TS } from '../../typescript.js';

/** Functions that call their first argument and ignore what it returns. */
const DROPS_RESULTS = /^(forEach|setTimeout|setInterval|setImmediate|queueMicrotask)$/;

function calleeName({ expression }: TS.CallExpression): string {
  return (ts.isPropertyAccessExpression(expression) ? expression.name : expression).getText();
}

/**
 * On Node, a rejected promise that nothing awaits yet ends the process. A hook's `this.load();`
 * must not be able to do that, and a host's process is no place for a global handler. So each call
 * whose result is dropped, or kept for later, is marked as handled.
 */
export function guardFloatingPromises(node: TS.Node, code: MagicString, runtime: string): void {
  // Ours have been blanked, and their arguments written elsewhere.
  if (ts.isDecorator(node)) return;
  const wrap = (expression: TS.Node | undefined, guard: 'dropped' | 'kept'): void => {
    const value = expression && unwrap(expression);
    if (!value) return;
    if (ts.isVoidExpression(value)) return wrap(value.expression, 'dropped');
    if (ts.isCallExpression(value) && value.expression.kind !== ts.SyntaxKind.SuperKeyword) {
      const gap = gapAfter(code.original[value.getStart() - 1]);
      code.appendRight(value.getStart(), `${gap}${runtime}.${guard}(`).prependLeft(value.end, ')');
    } else if (ts.isConditionalExpression(value)) {
      for (const branch of [value.whenTrue, value.whenFalse]) wrap(branch, guard);
    } else if (
      ts.isBinaryExpression(value) &&
      /^(&&|\|\||\?\?|,)$/.test(value.operatorToken.getText())
    ) {
      wrap(value.right, guard);
    }
  };
  if (ts.isExpressionStatement(node)) wrap(node.expression, 'dropped');
  else if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node))
    wrap(node.initializer, 'kept');
  else if (isAssignment(node)) wrap(node.right, 'kept');
  else if (ts.isCallExpression(node) && DROPS_RESULTS.test(calleeName(node))) {
    const [callback] = node.arguments;
    if (callback && !ts.isSpreadElement(callback)) {
      code
        .appendRight(callback.getStart(), `${runtime}.droppingResult(`)
        .prependLeft(callback.end, ')');
    }
  } else if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) wrap(node.body, 'kept');
  ts.forEachChild(node, (child) => guardFloatingPromises(child, code, runtime));
}
