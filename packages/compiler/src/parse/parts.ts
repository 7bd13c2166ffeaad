import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { Part, Span } from './ast.js';
import type { TextMode } from './scanner.js';

const SPECIAL = /\\[{}$]|\{|\$([\p{L}_][\p{L}\p{N}_]*)/gu;

/** Splits text or an attribute's value into literal text and expressions. */
export function splitParts(
  { text, start }: Span,
  mode: TextMode | 'attribute' | 'pattern',
  expressionEnds: ReadonlyMap<number, number>,
): Part[] {
  const isRaw = mode === 'script' || mode === 'verbatim';
  const hasSyntax = !isRaw && mode !== 'pattern';
  const decode = mode === 'attribute' || mode === 'pattern' ? decodeHTMLAttribute : decodeHTML;
  const parts: Part[] = [];
  let from = 0;
  const addLiteral = (to: number): void => {
    const literal = text.slice(from, to);
    if (literal)
      parts.push({ kind: 'literal', text: isRaw ? literal : decode(literal), start: start + from });
  };

  for (const { 0: match, 1: name, index } of text.matchAll(SPECIAL)) {
    if (index < from) continue;
    const end = expressionEnds.get(start + index);
    if (end !== undefined) {
      addLiteral(index);
      from = end - start;
      const [prefix, directive] = /^(?:\s*@(\w*))?/.exec(text.slice(index + 1, from - 1))!;
      const codeStart = index + 1 + prefix.length;
      parts.push({
        kind: 'braces',
        directive,
        text: text.slice(codeStart, from - 1),
        start: start + codeStart,
      });
    } else if (hasSyntax && name) {
      addLiteral(index);
      from = index + match.length;
      parts.push({
        kind: 'shorthand',
        text: name,
        start: start + index + 1,
        following: text.slice(from, from + 80),
      });
    } else if (hasSyntax && match[0] === '\\') {
      addLiteral(index);
      from = index + 1;
    }
  }
  addLiteral(text.length);
  return parts;
}
