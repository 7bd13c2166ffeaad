import { END_MARKER, startMarker } from '../../../core/src/html/markers.js';
import type { Frame } from './frame.js';

/** The stylesheets of one render. */
export interface RenderStyles {
  /** Adds the scoped styles of a component, and of all that its tags lead to. */
  use(name: string): void;
  /** The links to the scoped styles that were used. */
  links(): string;
  bundle(key: string): string;
}

export function cssBundle(key: string, out: string, { rendering }: Frame): string {
  return out + startMarker() + (rendering.styles?.bundle(key) ?? '') + END_MARKER;
}

/** Printed last, since a dynamic tag further down may add to them. */
export function scopedLinks(out: string, { rendering: { styles }, chunks }: Frame): string {
  if (!styles) return out;
  chunks.push(out, { kind: 'late', print: () => styles.links() });
  return '';
}

/** Notes the styles of what a dynamic tag is about to show. */
export function withStyles(tag: unknown, { rendering: { styles, views } }: Frame): unknown {
  const view = typeof tag === 'string' ? views.byName.get(tag) : views.byClass.get(tag);
  if (view) styles?.use(view.name);
  return tag;
}
