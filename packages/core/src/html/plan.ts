// The compiler writes a plan for each template, by which the browser finds the nodes to bind.

/** A text node that has expressions in it. */
export const TEXT = 0;
/** A block between two markers. */
export const BLOCK = 1;
/** A block that is all of its element's content, and so needs no markers. */
export const FILL = 2;

/**
 * One sibling in a template: `''` is fixed text, and a name is an element with nothing to bind in
 * it. An array is an element to hand back, then its children if there is something to bind in them.
 */
export type Step = string | number | Plan;
export type Plan = Step[];

/** Marks an `<object>` that stands for a `<select>` in a template's markup. The two parse alike. */
export const SELECT_STAND_IN = 'viewi-select';
