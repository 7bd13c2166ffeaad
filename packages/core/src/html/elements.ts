const VOID =
  /^(area|base|basefont|bgsound|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;

/** Has no content and no end tag. */
export function isVoidElement(name: string): boolean {
  return VOID.test(name);
}

/** The HTML parser drops a line break that directly follows the start tag. */
export function dropsFirstNewline(name: string): boolean {
  return name === 'pre' || name === 'textarea' || name === 'listing';
}
