import { ts, type TS } from '../typescript.js';

const { SyntaxKind } = ts;

const VALUE_ENDS = new Set([
  SyntaxKind.Identifier,
  SyntaxKind.PrivateIdentifier,
  SyntaxKind.NumericLiteral,
  SyntaxKind.BigIntLiteral,
  SyntaxKind.StringLiteral,
  SyntaxKind.RegularExpressionLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.TemplateTail,
  SyntaxKind.CloseParenToken,
  SyntaxKind.CloseBracketToken,
  SyntaxKind.CloseBraceToken,
  SyntaxKind.ThisKeyword,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
  SyntaxKind.NullKeyword,
]);

/** After a value these are postfix, and the result is still a value. */
const POSTFIXES = new Set([
  SyntaxKind.ExclamationToken,
  SyntaxKind.PlusPlusToken,
  SyntaxKind.MinusMinusToken,
]);

/**
 * The offset after the `}` that closes the `{` at `open`, or `undefined`. Counting braces would be
 * misled by those in strings, comments and regular expressions.
 */
export function findExpressionEnd(
  text: string,
  open: number,
  maxLength: number = Infinity,
): number | undefined {
  const scanner = ts.createScanner(
    ts.ScriptTarget.Latest,
    true,
    ts.LanguageVariant.Standard,
    text,
    undefined,
    open + 1,
    Math.min(maxLength, text.length - open - 1),
  );
  const nesting: ('brace' | 'template')[] = [];
  let followsValue = false;
  let followsDot = false;

  for (let token: TS.SyntaxKind; (token = scanner.scan()) !== SyntaxKind.EndOfFileToken;) {
    if (token === SyntaxKind.OpenBraceToken) nesting.push('brace');
    else if (token === SyntaxKind.CloseBraceToken) {
      const closed = nesting.pop();
      if (!closed) return scanner.getTokenEnd();
      if (closed === 'template') token = scanner.reScanTemplateToken(false);
    } else if (
      (token === SyntaxKind.SlashToken || token === SyntaxKind.SlashEqualsToken) &&
      !followsValue
    ) {
      token = scanner.reScanSlashToken();
    }
    if (token === SyntaxKind.TemplateHead || token === SyntaxKind.TemplateMiddle)
      nesting.push('template');
    // A field may be named `type` or `of`, and after a dot any word is a name.
    const isName: boolean = followsDot || token > SyntaxKind.WithKeyword;
    followsValue = isName || VALUE_ENDS.has(token) || (followsValue && POSTFIXES.has(token));
    followsDot = token === SyntaxKind.DotToken || token === SyntaxKind.QuestionDotToken;
  }
  return undefined;
}
