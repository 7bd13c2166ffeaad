import { Token, Tokenizer, TokenizerMode, type TokenHandler } from 'parse5';
import type { Report } from '../diagnostics/diagnostic.js';
import type { Span } from './ast.js';
import { isDirective } from './attribute-kinds.js';
import { findExpressionEnd } from './expression-end.js';
import { MAX_EXPRESSION_LENGTH, MAX_EXPRESSIONS, MAX_PER_TAG } from './limits.js';

/** How the text inside an element is read. */
export type TextMode = 'markup' | 'escapable' | 'script' | 'verbatim';

export interface RawAttribute {
  name: Span;
  value: Span | undefined;
}

export interface ScanHandler {
  /** Returns the mode for what follows. */
  startTag(name: Span, attributes: RawAttribute[], isSelfClosing: boolean): TextMode;
  endTag(name: Span): void;
  text(span: Span, mode: TextMode): void;
  doctype(span: Span): void;
}

const TOKENIZER_MODES = {
  markup: TokenizerMode.DATA,
  escapable: TokenizerMode.RCDATA,
  script: TokenizerMode.SCRIPT_DATA,
  verbatim: TokenizerMode.RAWTEXT,
};

const ATTRIBUTE =
  /([^][^\t\n\f />=]*)(?:[\t\n\f ]*=[\t\n\f ]*(?:"([^"]*)("?)|'([^']*)('?)|([^\t\n\f >]*)))?/dy;

const SYNTAX = /\\[{$]|\{|(?<=<\/?)\$(?=[\p{L}_])/u;

/** HTML would end the name of `class.w-1/2="…"` at the slash. */
const SLASH_IN_CLASS = /\/(?=[^\s"'<>=]{1,100}\s?=)(?<=\sclass\.[^\s"'<>=]{1,100})/u;

class TagTokenizer extends Tokenizer {
  /** Where each attribute of the current tag starts. parse5 itself drops case and duplicates. */
  attributeStarts: number[] = [];

  get token(): Token.Token | null {
    return this.currentToken;
  }

  protected override _createAttr(firstCharacter: string): void {
    super._createAttr(firstCharacter);
    this.attributeStarts.push(this.preprocessor.offset);
  }
}

/**
 * Splits a template into tags and text. parse5's tokenizer gets the source with each expression
 * masked by filler of equal length, so that quotes and brackets in code mean nothing to it.
 */
export class Scanner {
  /** The end of each expression, by the offset of its `{`. */
  readonly expressionEnds = new Map<number, number>();

  readonly #tokenizer: TagTokenizer;
  #mode: TextMode = 'markup';
  #textStart = 0;
  /** What the tokenizer has been given since the last token. */
  #masked = '';
  #expressionCount = 0;
  #bracesInTag = 0;
  #isRefused = false;

  constructor(
    private readonly text: string,
    private readonly handler: ScanHandler,
    private readonly report: Report,
  ) {
    const ignore = (): void => {};
    const tokens: TokenHandler = {
      onStartTag: (token) => this.#onTag(token),
      onEndTag: (token) => this.#onTag(token),
      onComment: (token) => this.#onComment(token),
      onDoctype: (token) => handler.doctype(this.#take(token)),
      onEof: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    };
    this.#tokenizer = new TagTokenizer({ sourceCodeLocationInfo: true }, tokens);
    this.#tokenizer.preprocessor.bufferWaterline = 256;
  }

  /** Returns `false` if the text cannot be read to its end. */
  scan(): boolean {
    const { text } = this;
    const special = new RegExp(`${SYNTAX.source}|${SLASH_IN_CLASS.source}`, 'gu');
    let fed = 0;
    for (let match; (match = special.exec(text));) {
      const { index } = match;
      if (match[0].length > 1) continue;
      this.#feed(text.slice(fed, index));
      const end = match[0] === '{' ? this.#expressionEnd(index) : index + 1;
      if (end === undefined || this.#isRefused) return false;
      this.#feed('x'.repeat(end - index));
      fed = end;
      special.lastIndex = Math.max(end, index + 1);
    }
    this.#feed(text.slice(fed));
    // Without this, the tokenizer could be holding back the last characters to look ahead.
    this.#feed(' '.repeat(16));

    if (this.#isRefused) return false;
    const unfinished = this.#tokenizer.token;
    if (unfinished) {
      const what = unfinished.type === Token.TokenType.COMMENT ? 'comment' : 'tag';
      this.report('tag_unfinished', unfinished.location!.startOffset, { what });
      return false;
    }
    this.#emitText(text.length);
    return true;
  }

  #feed(chunk: string): void {
    this.#masked += chunk;
    // Each write copies the tokenizer's buffer. It can be cut at any point outside an entity.
    this.#tokenizer.write(chunk.replaceAll('&', '_'), false);
    this.#tokenizer.preprocessor.dropParsedChunk();
  }

  #refuse(offset: number, limit: number, what: string): void {
    if (!this.#isRefused)
      this.report('template_too_large', offset, { limit: limit.toLocaleString('en'), what });
    this.#isRefused = true;
  }

  /** `open` itself if the brace there is only a character. */
  #expressionEnd(open: number): number | undefined {
    const context = this.#contextAt(open);
    if (context === 'literal') return open;
    const isOptional = typeof context === 'object';
    const end = findExpressionEnd(this.text, open, isOptional ? MAX_EXPRESSION_LENGTH : Infinity);
    if (++this.#expressionCount > MAX_EXPRESSIONS)
      this.#refuse(open, MAX_EXPRESSIONS, 'expressions');
    if (isOptional && !(end && this.text.startsWith(context.mustEndAt, end))) return open;
    if (end === undefined) this.report('expression_unclosed', open);
    else this.expressionEnds.set(open, end);
    return end;
  }

  #contextAt(open: number): 'literal' | 'expression' | { mustEndAt: string } {
    const { token, attributeStarts } = this.#tokenizer;
    if (!token) {
      if (this.#mode === 'script')
        return /^\{@(json|html)\b/.test(this.text.slice(open, open + 7)) ? 'expression' : 'literal';
      return this.#mode === 'verbatim' ? 'literal' : 'expression';
    }
    if (token.type !== Token.TokenType.START_TAG && token.type !== Token.TokenType.END_TAG)
      return 'literal';
    if (++this.#bracesInTag > MAX_PER_TAG) this.#refuse(open, MAX_PER_TAG, 'braces in one tag');
    if (attributeStarts.length === 0) return 'expression';

    const { name, value, quote } = this.#attributeAt(attributeStarts.at(-1)!);
    if (!value || value.start + value.text.length < open) return 'expression';
    const isPattern = name.text.toLowerCase() === 'pattern';
    if (!isPattern && !isDirective(name.text)) return 'expression';
    if (value.text.trim()) return 'literal';
    return isPattern ? { mustEndAt: quote } : 'expression';
  }

  #attributeAt(start: number): RawAttribute & { quote: string } {
    ATTRIBUTE.lastIndex = start - this.#textStart;
    const { indices } = ATTRIBUTE.exec(this.#masked)!;
    const span = ([from, to]: [number, number]): Span =>
      this.#span(this.#textStart + from, this.#textStart + to);
    const value = indices![2] ?? indices![4] ?? indices![6];
    return {
      name: span(indices![1]!),
      value: value && span(value),
      quote: indices![2] ? '"' : indices![4] ? "'" : '',
    };
  }

  #onTag(token: Token.TagToken): void {
    const isStart = token.type === Token.TokenType.START_TAG;
    const { startOffset, endOffset } = token.location!;
    const nameStart = startOffset + (isStart ? 1 : 2);
    const name = this.#span(nameStart, nameStart + token.tagName.length);
    const attributes = this.#tokenizer.attributeStarts
      .splice(0)
      .map((start) => this.#attributeAt(start));
    let isSelfClosing = token.selfClosing;
    if (attributes.length > MAX_PER_TAG)
      this.#refuse(startOffset, MAX_PER_TAG, 'attributes in one tag');
    this.#bracesInTag = 0;

    // In `<Card size={n}/>` HTML would take the slash for part of the value.
    const last = attributes.at(-1)?.value;
    if (last?.text.endsWith('}/') && last.start + last.text.length === endOffset - 1) {
      last.text = last.text.slice(0, -1);
      isSelfClosing = true;
    }
    this.#take(token);
    this.#mode = 'markup';
    if (!isStart) return this.handler.endTag(name);
    this.#mode = this.handler.startTag(name, attributes, isSelfClosing);
    this.#tokenizer.state = TOKENIZER_MODES[this.#mode];
  }

  #onComment(token: Token.CommentToken): void {
    const { text, start } = this.#take(token);
    if (!text.startsWith('<![CDATA[')) return;
    this.report('tag_unsupported', start, {
      what: 'A CDATA section',
      fix: 'Write its text with &lt; and &amp;.',
    });
  }

  /** Hands over the text before the token, and moves past the token. */
  #take({ location }: Token.Token): Span {
    const { startOffset, endOffset } = location!;
    this.#emitText(startOffset);
    this.#masked = this.#masked.slice(endOffset - this.#textStart);
    this.#textStart = endOffset;
    return this.#span(startOffset, endOffset);
  }

  #emitText(end: number): void {
    if (end > this.#textStart) this.handler.text(this.#span(this.#textStart, end), this.#mode);
  }

  #span(start: number, end: number): Span {
    return { text: this.text.slice(start, end), start };
  }
}
