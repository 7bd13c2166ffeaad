/** The browser finds a block between these comments. The label says what the server rendered. */
export function startMarker(label: string | number = ''): string {
  return `<!--[${label}-->`;
}

export const END_MARKER = '<!--]-->';

export function withoutMarkers(html: string): string {
  return html.replace(/<!--(?:\[[\p{L}\p{N}_$!-]*|\])-->/gu, '');
}
