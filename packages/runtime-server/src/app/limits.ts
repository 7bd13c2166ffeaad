/** What one request may cost. */
export interface Limits {
  /** Characters in a request's path and query. More is a 414. */
  url: number;
  /** Bytes in a request's body. More is a 413. */
  body: number;
  /** Bytes in the answer to a call that the server makes. More fails the call. */
  answer: number;
  /** Characters of answers embedded in a page. The browser fetches what does not fit. */
  transfer: number;
  /** Characters of HTML in one render. More fails it. */
  page: number;
  /** Calls made for one request. Further ones fail. */
  calls: number;
  /** Redirects that a bridged call follows. One more fails the call. */
  redirects: number;
  /** Renders or bridged calls that enclose one another, as when an API route makes one. */
  nesting: number;
}

const MEBIBYTE = 1024 * 1024;

const DEFAULT_LIMITS: Limits = {
  url: 8192,
  body: MEBIBYTE,
  answer: 32 * MEBIBYTE,
  transfer: 4 * MEBIBYTE,
  page: 32 * MEBIBYTE,
  calls: 1000,
  redirects: 20,
  nesting: 4,
};

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) {
      const known = Object.keys(limits).join(', ');
      throw new TypeError(`createApp: "limits.${name}" is not a limit. The limits are ${known}.`);
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`createApp: "limits.${name}" must be a number, 0 or more.`);
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

export function resolveDeadline(deadline: number = 10_000): number {
  // A longer delay overflows a timer, which then fires at once.
  if (typeof deadline === 'number' && deadline > 0) return Math.min(deadline, 2 ** 31 - 1);
  throw new TypeError('createApp: "deadline" must be a number of milliseconds above 0.');
}
