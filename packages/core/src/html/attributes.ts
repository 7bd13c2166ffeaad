/** The text of an attribute, or `null` when the attribute is left out. */
export type AttributeText = string | null;

const BOOLEAN =
  /^(allowfullscreen|alpha|async|autofocus|autoplay|checked|controls|default|defer|disabled|disablepictureinpicture|disableremoteplayback|formnovalidate|hidden|indeterminate|inert|ismap|itemscope|loop|multiple|muted|nomodule|novalidate|open|playsinline|readonly|required|reversed|selected)$/;

const URL_VALUED = /^(href|xlink:href|src|action|formaction|data|poster|cite|background)$/;

const BLOCKED = 'about:blank#blocked';

// The predicates take lower-case names.

export function isBooleanAttribute(name: string): boolean {
  return BOOLEAN.test(name);
}

export function isUrlAttribute(name: string): boolean {
  return URL_VALUED.test(name);
}

/** Its value is run as code or parsed as HTML, so it can never hold data. */
export function isCodeAttribute(name: string): boolean {
  return name.startsWith('on') || name === 'srcdoc';
}

export function plainAttribute(value: unknown): AttributeText {
  return value === null || value === undefined ? null : String(value);
}

export function booleanAttribute(value: unknown): AttributeText {
  return value ? '' : null;
}

export function hiddenAttribute(value: unknown): AttributeText {
  return value === 'until-found' ? value : booleanAttribute(value);
}

/** Swaps a URL that would run code for one that does nothing. */
export function urlAttribute(value: unknown): AttributeText {
  const url = plainAttribute(value);
  if (!url?.includes(':')) return url;
  // Browsers skip control characters and spaces before a scheme, and some of them inside it.
  const scheme = url.slice(0, url.indexOf(':')).replace(/[\0- ]/g, '');
  return /^(java|vb)script$/i.test(scheme) ? BLOCKED : url;
}

/** A `data:` URL would be the script's code. */
export function scriptUrlAttribute(value: unknown): AttributeText {
  const url = urlAttribute(value);
  return url && /^data:/i.test(url.replace(/[\0- ]/g, '')) ? BLOCKED : url;
}

/** SVG's `<animate>` and `<set>` can write each of these values into an `href`. */
export function animationAttribute(value: unknown): AttributeText {
  return plainAttribute(value)?.split(';').map(urlAttribute).join(';') ?? null;
}

/** On a custom element, objects and functions are properties only. */
export function customAttribute(value: unknown): AttributeText {
  return Object(value) === value ? null : plainAttribute(value);
}
