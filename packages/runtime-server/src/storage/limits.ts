import { DAY } from '../durations.js';
import type { WriteOptions } from './storage.js';

const MAX_KEY_LENGTH = 1024;
const MAX_VALUE_BYTES = 8 * 1024 * 1024;
/** A thousand years: any date that it leads to is a safe integer, here and in Redis's scripts. */
const MAX_TTL = 1000 * 365 * DAY;
/** A timer that is set for 25 days or more runs at once. */
const MAX_TIME = 24 * DAY;

export function checkKey(key: unknown): void {
  if (typeof key !== 'string') throw new TypeError(`A storage key is text, not ${typeof key}.`);
  if (key.length > MAX_KEY_LENGTH) {
    throw new RangeError(
      `A storage key has at most ${MAX_KEY_LENGTH} characters, not ${key.length}.`,
    );
  }
}

export function checkValue(value: unknown): void {
  if (typeof value !== 'string') {
    const kind = value === null ? 'null' : typeof value;
    throw new TypeError(`An update must give text, or undefined to delete, not ${kind}.`);
  }
  const bytes = Buffer.byteLength(value);
  if (bytes > MAX_VALUE_BYTES) {
    throw new RangeError(`A record holds at most ${MAX_VALUE_BYTES} bytes, not ${bytes}.`);
  }
}

/** The `ttl` of a write, in whole milliseconds. */
export function readTtl({ ttl }: WriteOptions = {}): number | undefined {
  if (ttl === undefined) return undefined;
  if (typeof ttl === 'number' && ttl > 0 && ttl <= MAX_TTL) return Math.ceil(ttl);
  throw new RangeError(
    `A ttl is a positive number of milliseconds, up to 1,000 years, not ${ttl}.`,
  );
}

/** The time of a storage's option, in whole milliseconds. */
export function readTime(option: string, time: number): number {
  if (typeof time === 'number' && time > 0 && time <= MAX_TIME) return Math.ceil(time);
  throw new RangeError(
    `A storage's ${option} is a positive number of milliseconds, up to 24 days, not ${time}.`,
  );
}
