import { unescape } from 'node:querystring';
import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import { isSecretName } from './secret-names.js';

// Shorter values are more often settings, such as `true` or `dark`, and would blank ordinary words.
const SHORTEST_SETTING = 6;
const SHORTEST_FIELD = 4;
/** These bound what a visitor can make the search cost. */
const MOST_VALUES = 200;
const MOST_MEMBERS = 20_000;

/** On Linux it holds a word such as `ubuntu`. */
const DESKTOP = 'DESKTOP_SESSION';

/** The values of secret-looking variables, and the passwords in the URLs among the others. */
export function secretsOfEnvironment(variables: Iterable<[string, string | undefined]>): string[] {
  return [...variables].flatMap(([name, value = '']) => {
    const password = /:\/\/[^\s:/]*:(\S+)@/.exec(value)?.[1] ?? '';
    const secrets = [
      isSecretName(name) && name !== DESKTOP ? value : '',
      password,
      unescape(password),
    ];
    return secrets.filter(({ length }) => length >= SHORTEST_SETTING);
  });
}

/** The credentials that a visitor has sent, which an error's message may well repeat. */
export function secretsOfRequest(request: HttpRequest): string[] {
  const parts = Object.entries(request.headers)
    .filter(([name]) => isSecretName(name))
    .flatMap(([name, value = '']) =>
      name === 'cookie' ? cookieValues(value) : credentialsIn(value),
    )
    .filter(({ length }) => length >= SHORTEST_SETTING);
  const query = new URLSearchParams(request.url.slice(request.path.length));
  const fields = secretFields([request.params, query, request.body]);
  return [...new Set([...parts.slice(0, MOST_VALUES), ...fields.slice(0, MOST_VALUES)])];
}

function cookieValues(header: string): string[] {
  return header
    .split(';')
    .map((pair) => pair.slice(pair.indexOf('=') + 1).trim())
    .flatMap((value) => [value, unescape(value)]);
}

function credentialsIn(header: string): string[] {
  const credential = header.replace(/^\w+ +/, '');
  if (!/^basic /i.test(header)) return [credential];
  return [credential, Buffer.from(credential, 'base64').toString().replace(/^.*?:/s, '')];
}

function secretFields(roots: unknown[]): string[] {
  const found: string[] = [];
  const queue = roots.map((value) => ({ value, isSecret: false }));
  for (const { value, isSecret } of queue) {
    if (typeof value === 'object' && value !== null) {
      for (const [name, member] of membersOf(value).slice(0, MOST_MEMBERS - queue.length)) {
        queue.push({ value: member, isSecret: isSecret || isSecretName(name) });
      }
    } else if (isSecret && (typeof value === 'string' || typeof value === 'number')) {
      if (String(value).length >= SHORTEST_FIELD) found.push(String(value));
    }
  }
  return found;
}

/** The named parts of an object, a form, a query or a map. */
export function membersOf(value: object): [string, unknown][] {
  if (ArrayBuffer.isView(value)) return [];
  const isListed = [FormData, URLSearchParams, Headers, Map].some((type) => value instanceof type);
  if (!isListed) return Object.entries(value);
  return [...(value as Map<unknown, unknown>)].map(([name, member]) => [String(name), member]);
}
