/** Stands between a template's path and its component's name, in the name of a view's module. */
export const VIEW_SUFFIX = '?view=';

/** The file behind a bundler's input, which for a view is its template. */
export function withoutViewSuffix(input: string): string {
  return input.split(VIEW_SUFFIX)[0];
}
