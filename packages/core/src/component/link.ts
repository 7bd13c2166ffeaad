import type { Container, Token } from '../injection/container.js';

/** Ties a component instance to its place in a render. Each side has its own implementation. */
export interface ComponentLink {
  /** The nearest enclosing component in the rendered tree, through slots too. */
  readonly enclosing: ComponentLink | undefined;
  provided?: Map<unknown, unknown>;
  readonly uid: string;
  readonly props: Record<string, unknown>;
  readonly slots: Record<string, unknown>;
  readonly refs: Record<string, unknown>;
  readonly element: unknown;
  emit(name: string, value: unknown): void;
  watch?(source: () => unknown, callback: (now: never, before: never) => void): () => void;
}

const LINK = Symbol();

type Linked = { [LINK]?: ComponentLink };

// Lets field initialisers reach their link. It is set only for the duration of a `new`, which
// cannot be interleaved with another request's.
let constructing: ComponentLink | undefined;

export function constructLinked<T extends object>(
  type: Token<T>,
  container: Container,
  link: ComponentLink,
): T {
  const outer = constructing;
  constructing = link;
  try {
    const instance = container.create(type, link);
    (instance as Linked)[LINK] = link;
    return instance;
  } finally {
    constructing = outer;
  }
}

/** There is none for an instance made by hand, or on the server when the class has no use for it. */
export function linkOf(component: object): ComponentLink | undefined {
  return (component as Linked)[LINK] ?? constructing;
}

export function provideAt<T>(link: ComponentLink, key: unknown, value: T): T {
  (link.provided ??= new Map()).set(key, value);
  return value;
}

export function findProvided(from: ComponentLink | undefined, key: unknown): unknown {
  for (let link = from; link; link = link.enclosing) {
    if (link.provided?.has(key)) return link.provided.get(key);
  }
  return null;
}
