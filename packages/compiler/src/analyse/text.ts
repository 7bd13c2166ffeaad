import type { TextAst } from '../parse/ast.js';
import { textModeOf } from '../parse/tag-names.js';
import type { Context } from './context.js';
import { analyseExpression } from './expression.js';
import type { Node, TextPart } from './ir.js';
import { analysePart, joinLiterals } from './values.js';

/** A run of text is one node, unless `{@html}` splits it. */
export function analyseText({ parts, start }: TextAst, context: Context): Node[] {
  const mode = context.parent ? textModeOf(context.parent) : 'markup';
  const nodes: Node[] = [];
  let run: TextPart[] = [];
  const endRun = (): void => {
    const joined = joinLiterals(run);
    if (joined.length > 0)
      nodes.push({
        kind: 'text',
        parts: joined,
        isRaw: mode === 'script' || mode === 'verbatim',
        start,
      });
    run = [];
  };

  for (const part of parts) {
    const directive = part.kind === 'braces' ? part.directive : undefined;
    if (directive === 'html' && mode === 'markup') {
      endRun();
      nodes.push({
        kind: 'raw-html',
        expression: analyseExpression(part, context),
        start: part.start,
      });
    } else if (directive === 'json' && mode === 'script')
      run.push(analyseExpression(part, context));
    else run.push(analysePart(part, context));
  }
  endRun();
  return nodes;
}
