import { dropsFirstNewline, isVoidElement } from '../../../core/src/html/elements.js';
import type { Report } from '../diagnostics/diagnostic.js';
import type { AttributeAst, NodeAst, Span, TagAst, TemplateAst } from './ast.js';
import { hasOptionalEndTag, startTagEnds } from './optional-end-tags.js';
import { splitParts } from './parts.js';
import { Scanner, type RawAttribute, type ScanHandler, type TextMode } from './scanner.js';
import { classifyTag, textModeOf } from './tag-names.js';

const MAX_LENGTH = 1_000_000;
/** Chromium stops nesting at 512, and a page is several templates deep. */
const MAX_DEPTH = 200;

/** `undefined` if the text cannot be read as a tree at all. */
export function parseTemplate(
  text: string,
  isComponent: (name: string) => boolean,
  report: Report,
): TemplateAst | undefined {
  if (text.length > MAX_LENGTH) {
    report('template_too_large', 0, { limit: `${MAX_LENGTH.toLocaleString('en')} characters` });
    return undefined;
  }
  return new TreeBuilder(text, isComponent, report).build();
}

/** parse5's own would lower the case, ignore `/>` and move components out of tables. */
class TreeBuilder implements ScanHandler {
  readonly #template: TemplateAst = { doctype: undefined, nodes: [] };
  readonly #open: TagAst[] = [];
  /** Elements that a start tag ended, with that tag, to explain their end tags if those come. */
  readonly #endedEarly = new Map<string, TagAst>();
  readonly #scanner: Scanner;
  #isTooDeep = false;

  constructor(
    source: string,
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

    if (this.#open.push(tag) > MAX_DEPTH) {
      this.report('template_too_deep', tag.start, { limit: MAX_DEPTH });
      this.#isTooDeep = true;
    }
    return tag.kind === 'element' ? textModeOf(tag.name) : 'markup';
  }

  endTag(written: Span): void {
    if (this.#isTooDeep) return;
    const { name } = classifyTag(written.text, this.isComponent);
    const index = this.#open.findLastIndex((tag) => tag.name === name);
    const ender = this.#endedEarly.get(name);
    if (index >= 0) {
      this.#closeFrom(index + 1);
      this.#open.pop();
    } else if (ender) {
      this.report('tag_misplaced', ender.start, { child: `<${ender.name}>`, parent: `<${name}>` });
      this.#endedEarly.delete(name);
    } else {
      this.report('tag_stray_end', written.start - 2, { name: written.text });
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
    if (previous?.kind === 'text') previous.parts = previous.parts.concat(parts);
    else if (parts.length > 0) siblings.push({ kind: 'text', parts, start: span.start });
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
      this.#endedEarly.set(name, next);
    }
  }

  #closeFrom(index: number): void {
    for (const { kind, name, start } of this.#open.splice(index)) {
      if (kind !== 'element' || !hasOptionalEndTag(name))
        this.report('tag_unclosed', start, { name });
    }
  }
}
