import type { ComponentClass } from '../../../core/src/component/base-component.js';
import type { PropTypes } from '../../../core/src/component/props.js';
import type { Token } from '../../../core/src/injection/container.js';
import type { Frame } from './frame.js';

/**
 * A piece of a template. It takes the HTML so far and returns it with its own added, so that a
 * page which never waits is one run of string concatenation.
 */
export type Content = (out: string, frame: Frame, data?: unknown) => string;

export type Slots = Readonly<Record<string, Content | false | undefined>>;

/** A compiled component. */
export interface View {
  name: string;
  type(): ComponentClass;
  render(self: object, out: string, frame: Frame, slots: Slots): string;
  props: PropTypes;
  /** It reads something of its place in the tree: `_props`, `_slots`, `provide` and so on. */
  linked?: boolean;
  usesUid?: boolean;
  /** The component whose tag is the whole template. */
  layout?(): View;
  isDocument?: boolean;
}

export interface StoreTable {
  all: readonly Token[];
  /** By a page's name, those that its components and their services inject. */
  byPage: Readonly<Record<string, readonly Token[]>>;
}

export interface ViewTable {
  /** An overridden class leads to the view that replaces it. */
  byClass: ReadonlyMap<unknown, View>;
  /** What a dynamic tag can name, apart from the pages. */
  byName: ReadonlyMap<string, View>;
  startUp: readonly Token<{ setUp(): unknown }>[];
  /** The classes that server code names and `@Provides` implements, each with its implementation. */
  providers?: readonly (readonly [Token, Token])[];
  /** Given if the application has stores. */
  stores?: StoreTable;
}
