import { ts, type TS } from '../../typescript.js';

/** Keeps the lines that follow where they were, and a comment from swallowing them. */
export function onOneLine(expression: TS.Node): string {
  const printer = ts.createPrinter({ removeComments: true });
  const printed = printer.printNode(ts.EmitHint.Expression, expression, expression.getSourceFile());
  return printed.replace(/\s*\n\s*/g, ' ');
}
