import type { Token } from './container.js';

/**
 * The compiler reads decorators and erases them, so at run time they do nothing. This signature
 * fits every position in both of TypeScript's decorator modes.
 */
export type CompiledDecorator = (target: unknown, context?: unknown, index?: unknown) => void;

export const erased: CompiledDecorator = () => {};

/** One instance for the application in the browser, and one for each request on the server. */
export const Singleton: CompiledDecorator = erased;

/** One instance for each page in the browser, and one for each request on the server. */
export const Scoped: CompiledDecorator = erased;

/** Runs a singleton's `setUp()`, which may be async, before the first render. */
export const StartUp: CompiledDecorator = erased;

/** Makes a singleton's method callable by its bare name in every template. */
export const GlobalEntry: CompiledDecorator = erased;

/** Where `@Inject` takes a service from. */
export const Scope = {
  /** The application's instance. */
  Singleton: 'singleton',
  /** The page's instance. */
  Scoped: 'scoped',
  /** A new instance, which everything nested in this component can share. */
  Component: 'component',
  /** The instance of the nearest enclosing component that has one, else `null`. */
  Parent: 'parent',
} as const;

export type Scope = (typeof Scope)[keyof typeof Scope];

/** Injects a field, or picks the lifetime of a constructor parameter. */
export const Inject: (scope?: Scope) => CompiledDecorator = () => erased;

/** Binds an abstract class to the decorated implementation. */
export const Provides: (abstractClass: Token) => CompiledDecorator = () => erased;

/** Puts the decorated component wherever `replaced` is used. */
export const OverrideComponent: (replaced: Token) => CompiledDecorator = () => erased;
