/** A stretch of a template's text. `start` is its offset in the file. */
export interface Span {
  text: string;
  start: number;
}

export type Part =
  /** With its character references decoded. */
  | ({ kind: 'literal' } & Span)
  /** What stands between the braces, after any `@html` or `@json`. */
  | ({ kind: 'braces'; directive: string | undefined } & Span)
  /** `$name`. Whether it is an expression or text depends on the names in scope. */
  | ({ kind: 'shorthand'; following: string } & Span);

export interface AttributeAst {
  name: Span;
  /** For `{...spread}` and `{name}="…"`: what stands between the braces. */
  computed: Span | undefined;
  value: (Span & { parts: Part[] }) | undefined;
}

export interface TagAst {
  kind: 'element' | 'component' | 'dynamic';
  /** An element's is in the case that the DOM gives it. A dynamic tag's is as written. */
  name: string;
  start: number;
  attributes: AttributeAst[];
  children: NodeAst[];
}

export interface TextAst {
  kind: 'text';
  parts: Part[];
  start: number;
}

export type NodeAst = TagAst | TextAst;

export interface TemplateAst {
  doctype: Span | undefined;
  nodes: NodeAst[];
}

export function isBlank(node: NodeAst): boolean {
  return (
    node.kind === 'text' &&
    node.parts.every((part) => part.kind === 'literal' && !/[^\t\n\f\r ]/.test(part.text))
  );
}

export function isElement(node: NodeAst, name: string): node is TagAst & { kind: 'element' } {
  return node.kind === 'element' && node.name === name;
}

/** A tag's name as the manual writes it. */
export function spelling(name: string): string {
  return name === 'slotcontent' ? 'slotContent' : name;
}
