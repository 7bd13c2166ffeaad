import type { Span } from '../parse/ast.js';
import { ts, type TS } from '../typescript.js';
import { declaredNames, parseCode, unwrap } from './code-syntax.js';
import type { Context } from './context.js';
import type { Expression, Handler } from './ir.js';
import { Resolver } from './resolver.js';

/** Stands in for code that has an error, so that the rest of the template is still checked. */
export function placeholder(start: number): Expression {
  return { pieces: [{ kind: 'code', text: 'undefined', start }], start, hasCalls: false };
}

export function analyseExpression(span: Span, context: Context): Expression {
  const parsed = parseCode(span, 'expression', context.report);
  return parsed ? new Resolver(span, parsed, context).resolve([], false) : placeholder(span.start);
}

/** For `model`: an expression that can also be assigned to. */
export function analyseTarget(span: Span, context: Context): Expression {
  const parsed = parseCode(span, 'expression', context.report);
  if (!parsed) return placeholder(span.start);
  const target = unwrap(parsed.nodes[0]);
  const isMember =
    (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target)) &&
    !ts.isOptionalChain(target);
  const resolver = new Resolver(span, parsed, context);
  if (ts.isIdentifier(target)) resolver.checkAssignable(target, new Set());
  else if (!isMember) context.report('model_target', span.start);
  else resolver.storeUse(new Set())?.checkWrite(target);
  return resolver.resolve([], false);
}

export function analyseHandler(span: Span, context: Context): Pick<Handler, 'form' | 'code'> {
  const parsed = parseCode(span, 'statements', context.report);
  if (!parsed) return { form: 'statements', code: placeholder(span.start) };
  const [first, ...rest] = parsed.nodes;
  const only = rest.length === 0 && ts.isExpressionStatement(first) ? first.expression : undefined;
  const inner = only && unwrap(only);
  const isReferenceForm =
    inner &&
    (ts.isIdentifier(inner) ||
      ts.isPropertyAccessExpression(inner) ||
      ts.isElementAccessExpression(inner) ||
      ts.isArrowFunction(inner));
  const statements = isReferenceForm ? [] : parsed.nodes.filter(ts.isExpressionStatement);
  for (const name of statements.flatMap(({ expression }) => namesAtTheEndOf(expression))) {
    const start = parsed.shift + name.getStart();
    context.report('handler_not_called', start, { name: name.getText() });
  }
  const nodes = isReferenceForm ? [only] : parsed.nodes;
  const code = new Resolver(span, { ...parsed, nodes }, context).resolve(
    ['$event', ...declaredNames(nodes)],
    true,
  );
  return { form: isReferenceForm ? 'reference' : 'statements', code };
}

/** The bare names that a statement may come down to, as `close` in `isOpen ? close : open()`. */
function namesAtTheEndOf(expression: TS.Expression): TS.Node[] {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap(namesAtTheEndOf);
  if (ts.isBinaryExpression(node))
    return /^(&&|\|\||\?\?)$/.test(node.operatorToken.getText()) ? namesAtTheEndOf(node.right) : [];
  const isName = ts.isIdentifier(node) && node.text !== 'undefined';
  return isName || ts.isPropertyAccessExpression(node) ? [node] : [];
}
