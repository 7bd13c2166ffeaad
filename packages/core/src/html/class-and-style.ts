import type { AttributeText } from './attributes.js';

export function toggleClass(classes: AttributeText, name: string, isOn: unknown): AttributeText {
  const others = classes?.includes(name)
    ? classes
        .split(/[\t\n\f\r ]+/)
        .filter((other) => other && other !== name)
        .join(' ')
    : classes;
  if (!isOn) return others;
  return others ? `${others} ${name}` : name;
}

/** Leaves out a value that is empty, or that would reach past its own declaration. */
export function addStyle(style: AttributeText, property: string, value: unknown): AttributeText {
  const text = value === false ? '' : String(value ?? '');
  return text && isOneValue(text) ? joinStyles(style, `${property}: ${text}`) : style;
}

export function joinStyles(first: AttributeText, second: string): string {
  if (!first) return second;
  return `${first}${first.trimEnd().endsWith(';') ? '' : ';'} ${second}`;
}

/** A whole unquoted URL, a whole string, or a character that matters outside them. */
const CSS_TOKEN =
  /(?<![^\s,(])url\([^\s"'()\\]*\)|url\((?!\s*["'])|"[^"\\\n\r\f]*"|'[^'\\\n\r\f]*'|\/\*|[;{}"'\\()[\]]/gi;

function isOneValue(text: string): boolean {
  const closers: string[] = [];
  for (const [token] of text.matchAll(CSS_TOKEN)) {
    if (token === '(') closers.push(')');
    else if (token === '[') closers.push(']');
    else if (token === closers.at(-1)) closers.pop();
    else if (!/^(url\(.*\)|".*"|'.*')$/is.test(token)) return false;
  }
  return closers.length === 0;
}
