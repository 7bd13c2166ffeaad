import { ts, type TS } from '../../typescript.js';

/** Keeps the lines that follow where they were, and a comment from swallowing them. */
export function onOneLine(expression: TS.Node): string {
  // A source has no \r, so the printer's line breaks can be told from those inside a literal.
  const newLine = ts.NewLineKind.CarriageReturnLineFeed;
  const printer = ts.createPrinter({ removeComments: true, newLine });
  return printer
    .printNode(ts.EmitHint.Expression, expression, expression.getSourceFile())
    .replace(/\r\n */g, ' ')
    .replace(/\\.|\n/gs, (found) => (found === '\n' ? '\\n' : found === '\\\n' ? '' : found));
}
