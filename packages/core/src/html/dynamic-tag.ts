/** These run code, load it, or make the parser read what follows in another way. */
const REFUSED =
  /^(script|style|template|i?frame|frameset|object|embed|base|link|meta|title|xmp|plaintext|no(script|embed|frames)|html|head|body|animate|set)$/i;

/** A name from data is a component's if it starts with a capital, as in a template. */
export function isComponentName(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** Throws unless data may make an element of this name. */
export function checkElementName(name: string, hasContent: boolean): void {
  if (!/^[a-z][a-zA-Z0-9-]*$/.test(name) || REFUSED.test(name)) throw refusedTag(name);
  if (hasContent && name.toLowerCase() === 'textarea') throw refusedTag(name);
}

export function refusedTag(tag: unknown): Error {
  const name = typeof tag === 'function' ? tag.name : String(tag);
  return new Error(
    `A dynamic tag cannot be ${JSON.stringify(name.slice(0, 80))}: it takes a component or an ordinary element.`,
  );
}
