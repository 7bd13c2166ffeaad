import { DAY } from '../durations.js';

/** The `stores` option of `createApp`. Times are milliseconds. */
export interface StoreOptions {
  /** The bytes that one store of one visitor may take. The default is 256 KiB. */
  maxSize: number;
  /** How long a visitor's stores outlast their last visit. The default is 90 days. */
  staleAfter: number;
  /** How long an action may take. The default is 10,000. */
  actionTimeout: number;
  /** The name of the visitor's cookie. The default is `viewi-visitor`. */
  cookie: string;
}

const DEFAULTS: StoreOptions = {
  maxSize: 256 * 1024,
  staleAfter: 90 * DAY,
  actionTimeout: 10_000,
  cookie: 'viewi-visitor',
};

/** What a record, a browser's cookie and a storage's lock can bear. */
const MAXIMA = { maxSize: 4 * 1024 * 1024, staleAfter: 399 * DAY, actionTimeout: 25_000 };

export function resolveOptions(given: Partial<StoreOptions> = {}): StoreOptions {
  const options = { ...DEFAULTS };
  for (const [name, value] of Object.entries(given)) {
    const refuse = (rule: string): never => {
      throw new TypeError(`createApp: "stores.${name}" ${rule}.`);
    };
    if (!Object.hasOwn(DEFAULTS, name)) refuse(`is not one of ${Object.keys(DEFAULTS).join(', ')}`);
    if (value === undefined) continue;
    if (name === 'cookie') {
      const isName = typeof value === 'string' && /^[\w.-]+$/.test(value);
      if (!isName) refuse('must be letters, digits, dots, dashes or underscores');
    } else {
      const maximum = MAXIMA[name as keyof typeof MAXIMA];
      const isInRange = typeof value === 'number' && value > 0 && value <= maximum;
      if (!isInRange) refuse(`must be a number above 0, and at most ${maximum}`);
    }
    Object.assign(options, { [name]: value });
  }
  return options;
}
