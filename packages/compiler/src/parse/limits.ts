// Past these a template is refused at once, so that no input can hold up a build.

export const MAX_TEMPLATE_LENGTH = 1_000_000;
/** Chromium stops nesting at 512, and a page is several templates deep. */
export const MAX_TAG_DEPTH = 200;
/** Attributes, and braces in them. */
export const MAX_PER_TAG = 1000;
export const MAX_EXPRESSIONS = 10_000;
export const MAX_EXPRESSION_LENGTH = 10_000;
export const MAX_EXPRESSION_DEPTH = 200;
