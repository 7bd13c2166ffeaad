import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseAddress } from './redis/address.js';

/** Where a setting says that the records are. */
export type Place =
  { kind: 'memory' } | { kind: 'files'; directory: string } | { kind: 'redis'; url: string };

/** A bare word is more likely a slip, such as "redis", and an address has a colon or an @. */
const RELATIVE_PATH = /^\.\.?([\\/]|$)|^[^:@]*[\\/][^:@]*$/;

/** Errors start with `subject`, and never repeat the setting, which may hold a password. */
export function readSetting(setting: string | undefined, root: string, subject: string): Place {
  const text = setting?.trim() || './storage';
  if (text === 'memory') return { kind: 'memory' };
  if (/^rediss?:\/\//i.test(text)) {
    parseAddress(text, subject);
    return { kind: 'redis', url: text };
  }
  const path = pathOf(text);
  if (path) return { kind: 'files', directory: resolve(root, path) };
  throw new Error(
    `${subject} must be a redis:// or rediss:// URL, a folder such as ./storage or file:storage, ` +
      'or "memory".',
  );
}

function pathOf(text: string): string | undefined {
  if (!text.startsWith('file:')) {
    return isAbsolute(text) || RELATIVE_PATH.test(text) ? text : undefined;
  }
  if (!text.startsWith('file://')) return text.slice('file:'.length);
  try {
    return fileURLToPath(text);
  } catch {
    return undefined;
  }
}
