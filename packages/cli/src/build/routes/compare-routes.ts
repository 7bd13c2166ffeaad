import type { CompiledSegment } from '../../../../runtime-server/src/routing/patterns/compile-path.js';
import { acceptsMethod } from '../../../../runtime-server/src/routing/route.js';
import type { RouteSummary } from '../../../../runtime-server/src/routing/summary.js';

// Regular expressions cannot be compared in general, so each answer errs on its own safe side.

/** True only if `earlier` certainly takes every request that `later` could. */
export function covers(earlier: RouteSummary, later: RouteSummary): boolean {
  const coversMethods = later.methods
    ? later.methods.every((method) => acceptsMethod(earlier, method))
    : !earlier.methods;
  const coversHost = !earlier.host || unnamed(earlier.host.source) === unnamed(later.host?.source);
  if (!coversMethods || !coversHost) return false;

  const literalPath = literalPathOf(later);
  if (literalPath !== undefined) return earlier.path.test(literalPath);
  return coversSegments(earlier.segments, later.segments);
}

/** False only if no URL can match both. */
export function mayOverlap(a: RouteSummary, b: RouteSummary): boolean {
  const [pathOfA, pathOfB] = [literalPathOf(a), literalPathOf(b)];
  if (pathOfA !== undefined) return b.path.test(pathOfA);
  if (pathOfB !== undefined) return a.path.test(pathOfB);

  for (let index = 0; index < Math.max(a.segments.length, b.segments.length); index++) {
    const [left, right] = [a.segments.at(index), b.segments.at(index)];
    if (isElastic(left) || isElastic(right)) return true;
    if (!left || !right) return false;
    if (left.literal !== undefined && !matchesText(right, left.literal)) return false;
    if (right.literal !== undefined && !matchesText(left, right.literal)) return false;
  }
  return true;
}

function coversSegments(
  earlier: readonly CompiledSegment[],
  later: readonly CompiledSegment[],
): boolean {
  if (later.length === 0) return earlier.every(({ isOptional }) => isOptional);
  if (earlier.length === 0) return false;
  const [[wide, ...restOfWide], [narrow, ...restOfNarrow]] = [earlier, later];

  if (wide.isUnconstrained && wide.spansSlashes && restOfWide.length === 0) {
    return wide.isOptional || later.some(({ isOptional }) => !isOptional);
  }
  const coversFirst =
    unnamed(wide.source) === unnamed(narrow.source) ||
    (narrow.literal !== undefined && matchesText(wide, narrow.literal)) ||
    (wide.isUnconstrained && !narrow.spansSlashes && (wide.isOptional || !narrow.isOptional));
  return (
    (coversFirst && coversSegments(restOfWide, restOfNarrow)) ||
    (wide.isOptional && coversSegments(restOfWide, later))
  );
}

const literalPaths = new WeakMap<RouteSummary, string | undefined>();

/** The one path that a route without parameters matches. */
function literalPathOf(route: RouteSummary): string | undefined {
  if (!literalPaths.has(route)) {
    const isLiteral = route.segments.every(({ literal }) => literal !== undefined);
    const path = route.segments.map(({ literal = '' }) => asSegment(literal)).join('');
    literalPaths.set(route, isLiteral ? path : undefined);
  }
  return literalPaths.get(route);
}

function isElastic(segment: CompiledSegment | undefined): boolean {
  return segment !== undefined && (segment.isOptional || segment.spansSlashes);
}

function matchesText({ literal, source }: CompiledSegment, text: string): boolean {
  if (literal !== undefined) return literal === text;
  return new RegExp(`^${source}$`, /\\[pPu]\{/.test(source) ? 'su' : 's').test(asSegment(text));
}

function asSegment(text: string): string {
  return `/${text.replaceAll('/', '\0')}`;
}

function unnamed(source: string | undefined): string | undefined {
  return source?.replace(/\(\?<[\w$]+>/g, '(');
}
