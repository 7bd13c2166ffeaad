/** The browser finds a block between these comments. The label says what the server rendered. */
export function startMarker(label: string | number = ''): string {
  return `<!--[${label}-->`;
}

export const START_MARKER = '<!--[-->';
export const END_MARKER = '<!--]-->';

/** Ends the page's part of `<head>` and `<body>`. Its second comment tells it from those that raw HTML spills. */
export const PAGE_END_MARKER = `${END_MARKER}<!--]]-->`;

export function withoutMarkers(html: string): string {
  return html.replace(/<!--(?:\[[\p{L}\p{N}_$!-]*|\]\]?)-->/gu, '');
}
