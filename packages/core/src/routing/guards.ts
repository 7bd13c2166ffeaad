import type { Container, Token } from '../injection/container.js';
import { erased, type CompiledDecorator } from '../injection/decorators.js';
import { navigationTarget } from './navigation-target.js';
import type { RouteLocation } from './route-table.js';

/** A service that decides, on both sides, whether a page may be made. */
export interface Guard {
  /** `true` lets the visitor in, `false` refuses, and a path redirects. */
  check(to: RouteLocation): boolean | string | Promise<boolean | string>;
}

/** What the compiler makes of `@Guards`. */
export interface GuardMetadata {
  $guards?: () => Token<Guard>[];
}

/** Puts guards before a page and its subclasses, on every route that leads to them. */
export const Guards: (...guards: Token<Guard>[]) => CompiledDecorator = () => erased;

/** A page's guards, its ancestors' first: a subclass can add to them, but not drop them. */
export function guardsOf(page: object | null): Token<Guard>[] {
  if (!page) return [];
  const own = Object.hasOwn(page, '$guards') ? (page as GuardMetadata).$guards!() : [];
  return [...guardsOf(Object.getPrototypeOf(page)), ...own];
}

/** Asks each guard once, in turn, until one objects. Any answer but `true` or a path refuses. */
export async function runGuards(
  guards: readonly Token<Guard>[],
  container: Container,
  to: RouteLocation,
  basePath: string,
): Promise<boolean | URL> {
  for (const guard of new Set(guards)) {
    const answer = await container.get(guard).check(to);
    if (answer && typeof answer === 'string') return navigationTarget(answer, to.url, basePath);
    if (answer !== true) return false;
  }
  return true;
}
