import { unescape } from 'node:querystring';
import { isSecretName } from './secret-names.js';

export const REDACTED = '[redacted]';

const LONGEST_TEXT = 8192;

// Each repetition is bounded or cannot fail, since visitors write some of this text.
const URL_PASSWORD = /(:\/\/[^\s:/]{0,256}:)[^\s/]{1,512}@/g;
const SCHEME = /\b(Bearer|Basic) +(?=[a-z]{0,64}[\dA-Z])(?![A-Z]?[a-z]+\b)[\w+/.~=-]{8,}/g;
const HEADER = /\b((?:authorization|cookie): )(?!["'])[^\r\n]+/gi;
const JWT = /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g;
/** The start of `name=value`, `"name": "value"` or `name: 'value'`. */
const NAME = /(?<![\w%[\]-])([\w%[\]-]{1,64})(?:=|\\?["']?: ?(?=\\?["']))/g;
const VALUE = /\\".*?(?:\\"|$)|"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[^\s&;"']+/sy;

/** The ways in which `secrets` may be written. */
export function spellingsOf(secrets: readonly string[]): string[] {
  const spellings = secrets.flatMap((secret) => {
    const inForm = new URLSearchParams({ '': secret }).toString().slice(1);
    const inUrl = encodeURIComponent(Buffer.from(secret).toString());
    return [secret, inForm, inUrl, JSON.stringify(secret).slice(1, -1)];
  });
  return [...new Set(spellings.map((spelling) => spelling.slice(0, LONGEST_TEXT)))];
}

/** Blanks `spellings`, and whatever has the shape of a credential. Long text is cut. */
export function redactText(text: string, spellings: readonly string[]): string {
  // With a margin, so that a secret which straddles the cut is still recognised.
  const blanked = redactKnown(text.slice(0, 2 * LONGEST_TEXT), spellings);
  const result = redactNamed(blanked.replace(URL_PASSWORD, `$1${REDACTED}@`))
    .replace(HEADER, `$1${REDACTED}`)
    .replace(SCHEME, `$1 ${REDACTED}`)
    .replace(JWT, REDACTED);
  return result.length > LONGEST_TEXT ? `${result.slice(0, LONGEST_TEXT)}…` : result;
}

/** Marks first and replaces once, since secrets may overlap, or occur in the replacement. */
function redactKnown(text: string, spellings: readonly string[]): string {
  let marks: Uint8Array | undefined;
  for (const secret of spellings) {
    for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + secret.length)) {
      (marks ??= new Uint8Array(text.length)).fill(1, at, at + secret.length);
    }
  }
  if (!marks) return text;
  let result = '';
  for (let at = 0; at < text.length; at++) {
    if (!marks[at]) result += text[at];
    else if (!marks[at - 1]) result += REDACTED;
  }
  return result;
}

function redactNamed(text: string): string {
  let result = '';
  let copied = 0;
  for (const { 0: opening, 1: name, index } of text.matchAll(NAME)) {
    if (index < copied || !isSecretName(unescape(name))) continue;
    const start = (VALUE.lastIndex = index + opening.length);
    const value = VALUE.exec(text)?.[0];
    if (!value) continue;
    const quote = /^\\?["']/.exec(value)?.[0] ?? '';
    result += text.slice(copied, start) + quote + REDACTED + quote;
    copied = start + value.length;
  }
  return result + text.slice(copied);
}
