import type { Token } from '../injection/container.js';
import { findProvided, linkOf, provideAt } from './link.js';

/** The DOM's `HTMLElement` in a program that has the DOM's types. */
type RootElement = typeof globalThis extends { HTMLElement: { prototype: infer E } } ? E : unknown;

// Props and refs are whatever a template gives, and templates read them without casts.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = Record<string, any>;

/**
 * The base of every component. Its template is the `.html` file of the same name.
 *
 * A subclass may define the hooks `init`, `mounting`, `mounted`, `rendered` and `destroy`.
 *
 * @example
 * export class Counter extends BaseComponent {
 *   count = 0;
 *   increment() { this.count++; }
 * }
 */
export abstract class BaseComponent {
  /** Every attribute of the component's tag. Reading it makes unknown props legal. */
  get _props(): Readonly<Untyped> {
    return linkOf(this)?.props ?? {};
  }

  /** Which slots were given. The tag's own content is `default`. */
  get _slots(): Readonly<Record<string, boolean>> {
    const slots = Object.entries(linkOf(this)?.slots ?? {});
    return Object.fromEntries(slots.filter(([, slot]) => slot).map(([name]) => [name, true]));
  }

  /** The elements and components that the template marks with `#name`. Empty on the server. */
  get _refs(): Readonly<Untyped> {
    return linkOf(this)?.refs ?? {};
  }

  /** The first root element, from `rendered` on. `null` on the server. */
  get _element(): RootElement | null {
    return (linkOf(this)?.element ?? null) as RootElement | null;
  }

  /** An id that is unique in the page, and equal on the server and in the browser. */
  get _uid(): string {
    return linkOf(this)?.uid ?? '';
  }

  /** Calls the `(name)="…"` handler on this component's tag, in the browser. */
  emitEvent(name: string, value?: unknown): void {
    linkOf(this)?.emit(name, value);
  }

  /** Offers a value to everything that is nested in this component, slot content included. */
  provide(key: unknown, value: unknown): void {
    const link = linkOf(this);
    if (link) provideAt(link, key, value);
  }

  /** The nearest value that an enclosing component provided under `key`, or `null`. */
  inject<T = unknown>(key: Token<T> | string | symbol): T | null {
    return findProvided(linkOf(this)?.enclosing, key) as T | null;
  }

  /**
   * Calls `callback` when the result of `source` changes. It fires in the browser only, and ends
   * with the component or when the returned function is called.
   */
  watch<T>(source: () => T, callback: (now: T, before: T) => void): () => void {
    return linkOf(this)?.watch?.(source, callback) ?? (() => {});
  }
}

/** The class of a component, as a route, a dynamic tag or `mount` takes it. */
export type ComponentClass<T extends BaseComponent = BaseComponent> = new (...args: never[]) => T;
