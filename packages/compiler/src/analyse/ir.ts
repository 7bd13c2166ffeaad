// What a template means, with every name resolved. Both targets are emitted from this alone.
import type { ClassInfo } from '../classes/class-index.js';
import type { Component } from '../declarations/components.js';
import type { Bundle } from '../styles/bundle-tag.js';

/** A loop or slot variable. */
export interface Variable {
  name: string;
  /** Unique in the template. */
  id: number;
  /** Set if it loops over a store's state, to the name of that. */
  storeState?: string;
}

/** An expression's source, cut where the two targets write it differently. */
export type Piece = { start: number } & (
  | { kind: 'code'; text: string }
  | { kind: 'member'; name: string }
  | { kind: 'self' }
  | { kind: 'variable'; variable: Variable }
  | { kind: 'entry'; name: string; service: ClassInfo }
  | { kind: 'comparison'; isNegated: boolean; left: Piece[]; right: Piece[] }
);

/** The body of a function that is written in an expression. */
export interface Callback {
  start: number;
  end: number;
  isBlock: boolean;
}

export interface Expression {
  pieces: Piece[];
  start: number;
  /** It calls a function or a getter, so it may be costly or give a new result each time. */
  hasCalls: boolean;
  /** Each comes before those inside it. */
  callbacks?: Callback[];
  /** Set if it is a store's state or a part of it, to the name of that. */
  storeState?: string;
}

export type TextPart = string | Expression;

export type Value =
  | { kind: 'bare' }
  | { kind: 'literal'; text: string }
  | { kind: 'expression'; expression: Expression }
  | { kind: 'parts'; parts: TextPart[] };

/** An attribute of an element, or a prop of a component. */
export interface Named {
  kind: 'named';
  name: string;
  value: Value;
  start: number;
}

export type Attribute =
  | Named
  | { kind: 'spread'; expression: Expression }
  | { kind: 'computed'; name: Expression; value: Value };

/** `class.name="…"` or `style.name="…"`. */
export interface Refinement {
  target: 'class' | 'style';
  name: string;
  expression: Expression;
}

export interface Handler {
  event: string;
  modifiers: string[];
  /** `reference` names a function to call with the event. `statements` are run as they are. */
  form: 'reference' | 'statements';
  code: Expression;
}

/** What any kind of tag can carry. */
export interface Bindings {
  attributes: Attribute[];
  refinements: Refinement[];
  handlers: Handler[];
  model: Expression | undefined;
  ref: string | undefined;
}

export interface SlotContent {
  name: string;
  variable: Variable | undefined;
  condition: Expression | undefined;
  children: Node[];
  start: number;
}

type Kind<Name extends string, Fields = unknown> = { kind: Name; start: number } & Fields;

/** `isRaw` text is inside `<script>` or `<style>`: it is not escaped, and its expressions are JSON. */
export type TextNode = Kind<'text', { parts: TextPart[]; isRaw: boolean }>;
export type ElementNode = Kind<'element', Bindings & { name: string; children: Node[] }>;
export type ComponentNode = Kind<
  'component',
  Bindings & { component: Component; slots: SlotContent[]; hydrate?: 'visible' | 'idle' }
>;
export type DynamicNode = Kind<
  'dynamic',
  Bindings & { tag: Expression; mayBeName: boolean; slots: SlotContent[] }
>;
export type IfNode = Kind<
  'if',
  { branches: { condition: Expression | undefined; children: Node[] }[] }
>;
export type ForeachNode = Kind<
  'foreach',
  {
    source: Expression;
    item: Variable;
    key: Variable;
    identity: Value | undefined;
    children: Node[];
  }
>;
export type SlotNode = Kind<'slot', { name: string; data: Value | undefined; children: Node[] }>;
export type RawHtmlNode = Kind<'raw-html', { expression: Expression }>;
export type PortalNode = Kind<'portal', { to: Value; children: Node[] }>;
export type OutletNode = Kind<'outlet', { name: Value }>;
export type DelayNode = Kind<'delay', { children: Node[] }>;
export type BoundaryNode = Kind<
  'boundary',
  { children: Node[]; fallback: SlotContent | undefined }
>;
export type DocumentNode = Kind<
  'document',
  { doctype: string; html: ElementNode; head: ElementNode; body: ElementNode }
>;

export type Node =
  | TextNode
  | ElementNode
  | ComponentNode
  | DynamicNode
  | IfNode
  | ForeachNode
  | SlotNode
  | RawHtmlNode
  | PortalNode
  | OutletNode
  | DelayNode
  | BoundaryNode
  | DocumentNode
  | Kind<'bundle', { bundle: Bundle }>
  | Kind<'assets'>;

/** Each list of siblings directly under a node. */
export function childLists(node: Node): Node[][] {
  switch (node.kind) {
    case 'if':
      return node.branches.map(({ children }) => children);
    case 'component':
    case 'dynamic':
      return node.slots.map(({ children }) => children);
    case 'boundary':
      return [node.children, node.fallback?.children ?? []];
    case 'document':
      return [[node.head, node.body]];
    default:
      return 'children' in node ? [node.children] : [];
  }
}

export function descendants(nodes: Node[], found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    for (const list of childLists(node)) descendants(list, found);
  }
  return found;
}

export function findAttribute({ attributes }: Bindings, name: string): Named | undefined {
  return attributes.find(
    (attribute): attribute is Named => attribute.kind === 'named' && attribute.name === name,
  );
}

export function isFixed(value: Value): value is Value & { kind: 'bare' | 'literal' } {
  return value.kind === 'bare' || value.kind === 'literal';
}

/** The text of an attribute that has no expression in it. */
export function fixedText(value: Value | undefined): string | undefined {
  return value?.kind === 'literal' ? value.text : value?.kind === 'bare' ? '' : undefined;
}

export function hasDynamicNames({ attributes }: Bindings): boolean {
  return attributes.some(({ kind }) => kind !== 'named');
}
