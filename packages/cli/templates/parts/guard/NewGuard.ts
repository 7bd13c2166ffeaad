import type { Guard, RouteLocation } from 'viewi';

/** Put it before a page with `@Guards(NewGuard)`, or before a route with `.guard(NewGuard)`. */
export class NewGuard implements Guard {
  /** `true` lets the visitor in, `false` refuses, and a path redirects. It may be async. */
  check(_to: RouteLocation): boolean | string {
    return false;
  }
}
