import type { AttributeText } from '../../../core/src/html/attributes.js';
import type { SpreadAttributes } from '../../../core/src/html/spread.js';
import { toText } from '../../../core/src/html/text.js';

// A carriage return is escaped because the parser would turn it into a line feed. `<` is escaped in
// attributes too, because inside `<noscript>` a browser looks for the end tag and nothing else.

export function escapeText(value: unknown): string {
  if (typeof value === 'number') return `${value}`;
  const text = toText(value);
  return text.includes('<') || text.includes('&') || text.includes('\r') ? escapeAll(text) : text;
}

export function escapeAttribute(value: unknown): string {
  if (typeof value === 'number') return `${value}`;
  const text = toText(value);
  return text.includes('"') ? escapeAll(text) : escapeText(text);
}

function escapeAll(text: string): string {
  let escaped = '';
  let from = 0;
  for (let index = 0; index < text.length; index++) {
    const entity = entityOf(text.charCodeAt(index));
    if (entity === undefined) continue;
    escaped += text.slice(from, index) + entity;
    from = index + 1;
  }
  return escaped + text.slice(from);
}

function entityOf(code: number): string | undefined {
  switch (code) {
    case 0x0d:
      return '&#13;';
    case 0x22:
      return '&quot;';
    case 0x26:
      return '&amp;';
    case 0x3c:
      return '&lt;';
    default:
      return undefined;
  }
}

export function attribute(name: string, text: AttributeText): string {
  if (text === null) return '';
  return text === '' ? ` ${name}` : ` ${name}="${escapeAttribute(text)}"`;
}

export function attributes(spread: SpreadAttributes): string {
  let html = '';
  for (const { name, text } of spread.values()) html += attribute(name, text);
  return html;
}
