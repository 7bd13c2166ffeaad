// A route's guards, and a proxy's rule for a prefix, must hold however a URL is spelt.

import { keysOf } from './route-index.js';
import type { Route } from './route.js';

/** An escaped letter, digit, `-`, `.` or `_`, which no browser sends. */
const NEEDLESS_ESCAPE = /%(?:2[de]|3\d|[46][1-9a-f]|[57][\da]|5f)/i;

/** Whether `path` spells some of the route's own text with a needless escape, as `/%61dmin` does. */
export function disguisesText(route: Route, path: string): boolean {
  if (!NEEDLESS_ESCAPE.test(path)) return false;
  const disguised = path
    .slice(1)
    .split('/')
    .map((segment) => NEEDLESS_ESCAPE.test(segment) && decodeURIComponent(segment));
  const inPlace = keysOf(route).length;
  return route.segments.some(
    ({ literal }, index) =>
      literal !== undefined &&
      (index < inPlace ? disguised[index] === literal : disguised.includes(literal)),
  );
}

/** Whether one of the route's parameters gets the same value from `a%2Fb` as from `a/b`. */
export function joinsSlashes(route: Route): boolean {
  return route.template.path.some((part) => typeof part !== 'string' && part[3]);
}
