import { dropsFirstNewline, isVoidElement } from '../../../core/src/html/elements.js';
import type { Report } from '../diagnostics/diagnostic.js';
import {
  isElement,
  spelling,
  type AttributeAst,
  type NodeAst,
  type Span,
  type TagAst,
  type TemplateAst,
} from './ast.js';
import { MAX_TAG_DEPTH, MAX_TEMPLATE_LENGTH } from './limits.js';
import { misplaced } from './misplaced.js';
import { hasOptionalEndTag, startTagEnds } from './optional-end-tags.js';
import { splitParts } from './parts.js';
import { Scanner, type RawAttribute, type ScanHandler, type TextMode } from './scanner.js';
import { classifyTag, textModeOf } from './tag-names.js';

/** `undefined` if the text cannot be read as a tree at all. */
export function parseTemplate(
  text: string,
  isComponent: (name: string) => boolean,
  report: Report,
): TemplateAst | undefined {
  if (text.length > MAX_TEMPLATE_LENGTH) {
    report('template_too_large', 0, {
      limit: MAX_TEMPLATE_LENGTH.toLocaleString('en'),
      what: 'characters',
    });
    return undefined;
  }
  return new TreeBuilder(text, isComponent, report).build();
}

/** parse5's own would lower the case, ignore `/>` and move components out of tables. */
class TreeBuilder implements ScanHandler {
  readonly #template: TemplateAst = { doctype: undefined, nodes: [] };
  readonly #open: TagAst[] = [];
  /** Elements that a start tag ended, with that tag, to explain their end tags if those come. */
  readonly #endedEarly = new Map<string, { by: TagAst; siblings: NodeAst[] }>();
  readonly #scanner: Scanner;
  #isTooDeep = false;

  constructor(
    private readonly source: string,
    private readonly isComponent: (name: string) => boolean,
    private readonly report: Report,
  ) {
    this.#scanner = new Scanner(source, this, report);
  }

  build(): TemplateAst | undefined {
    if (!this.#scanner.scan() || this.#isTooDeep) return undefined;
    this.#closeFrom(0);
    return this.#template;
  }

  startTag(written: Span, attributes: RawAttribute[], isSelfClosing: boolean): TextMode {
    if (this.#isTooDeep) return 'markup';
    const tag: TagAst = {
      ...classifyTag(written.text, this.isComponent),
      start: written.start - 1,
      attributes: attributes.map((attribute) => this.#attribute(attribute)),
      children: [],
    };
    if (tag.kind === 'element') this.#endImplied(tag);
    this.#siblings().push(tag);
    if (isSelfClosing || (tag.kind === 'element' && isVoidElement(tag.name))) return 'markup';

    if (this.#open.push(tag) > MAX_TAG_DEPTH) {
      this.report('template_too_deep', tag.start, { limit: MAX_TAG_DEPTH });
      this.#isTooDeep = true;
    }
    return tag.kind === 'element' ? textModeOf(tag.name) : 'markup';
  }

  endTag(written: Span): void {
    if (this.#isTooDeep) return;
    const { name } = classifyTag(written.text, this.isComponent);
    const index = this.#open.findLastIndex((tag) => tag.name === name);
    const ended = this.#endedEarly.get(name);
    const previous = this.#siblings().at(-1);
    if (index >= 0) {
      this.#closeFrom(index + 1);
      this.#open.pop();
    } else if (ended?.siblings === this.#siblings()) {
      this.report('tag_misplaced', ended.by.start, misplaced(ended.by.name, name));
      this.#endedEarly.delete(name);
    } else if (!isVoidElement(name)) {
      this.report('tag_stray_end', written.start - 2, { name: written.text });
    } else if (!previous || !isElement(previous, name)) {
      // `<input></input>` is harmless, but anything between the two was meant as its content.
      this.report('tag_void_end', written.start - 2, { name });
    }
  }

  text(span: Span, mode: TextMode): void {
    const parent = this.#open.at(-1);
    const siblings = this.#siblings();
    if (
      parent?.kind === 'element' &&
      dropsFirstNewline(parent.name) &&
      siblings.length === 0 &&
      span.text[0] === '\n'
    ) {
      span = { text: span.text.slice(1), start: span.start + 1 };
    }
    const parts = splitParts(span, mode, this.#scanner.expressionEnds);
    const previous = siblings.at(-1);
    // A diagnostic points at what can be seen of a text.
    const start = span.start + Math.max(0, span.text.search(/\S/));
    if (previous?.kind === 'text') {
      if (/\s/.test(this.source[previous.start])) previous.start = start;
      for (const part of parts) previous.parts.push(part);
    } else if (parts.length > 0) siblings.push({ kind: 'text', parts, start });
  }

  doctype(span: Span): void {
    if (this.#template.doctype || this.#template.nodes.some((node) => node.kind !== 'text')) {
      this.report('document_structure', span.start, { what: 'A doctype after other markup' });
    }
    this.#template.doctype ??= span;
  }

  #siblings(): NodeAst[] {
    return this.#open.at(-1)?.children ?? this.#template.nodes;
  }

  #attribute({ name, value }: RawAttribute): AttributeAst {
    const { expressionEnds } = this.#scanner;
    const isComputed = expressionEnds.get(name.start) === name.start + name.text.length;
    const mode = name.text.toLowerCase() === 'pattern' ? 'pattern' : 'attribute';
    return {
      name,
      computed: isComputed ? { text: name.text.slice(1, -1), start: name.start + 1 } : undefined,
      value: value && { ...value, parts: splitParts(value, mode, expressionEnds) },
    };
  }

  #endImplied(next: TagAst): void {
    for (let index = this.#open.length - 1; index >= 0; index--) {
      const { kind, name } = this.#open[index];
      if (kind !== 'element' || !hasOptionalEndTag(name)) return;
      if (!startTagEnds(next.name, name)) continue;
      this.#open.length = index;
      this.#endedEarly.set(name, { by: next, siblings: this.#siblings() });
    }
  }

  #closeFrom(index: number): void {
    for (const { kind, name, start } of this.#open.splice(index)) {
      if (kind !== 'element' || !hasOptionalEndTag(name))
        this.report('tag_unclosed', start, { name: spelling(name) });
    }
  }
}
