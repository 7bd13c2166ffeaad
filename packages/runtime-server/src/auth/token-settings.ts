import { DAY } from '../durations.js';
import { ConfigurationError } from '../kernel/settings/configuration-error.js';

/** Which tokens a part of the application issues and accepts. */
export interface TokenSettings {
  /** The name of a token storage: `opaque`, which is the default, `jwt`, or one's own. */
  storage?: string;
  /** Names of transports, tried in order. The default is `['cookie', 'header']`. */
  transports?: readonly string[];
  /** The milliseconds that a new token lasts. The default is 14 days. */
  ttl?: number;
}

/** @internal */
export const DEFAULT_SETTINGS: Required<TokenSettings> = {
  storage: 'opaque',
  transports: ['cookie', 'header'],
  ttl: 14 * DAY,
};

/** @internal Gives those that are set. `user` names the function that took them, for errors. */
export function checkSettings(settings: TokenSettings, user: string): TokenSettings {
  const refuse = (key: string, problem: string): never => {
    throw new ConfigurationError(`${user}: "${key}" ${problem}.`);
  };
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  for (const [key] of given) {
    if (!(key in DEFAULT_SETTINGS)) refuse(key, 'is none of storage, transports and ttl');
  }
  const { transports, ttl } = settings;
  if (transports !== undefined && !(Array.isArray(transports) && transports.length > 0)) {
    refuse('transports', "must be a list of names, such as ['header']");
  }
  if (ttl !== undefined && !(Number.isFinite(ttl) && ttl >= 1000 && ttl <= 36_500 * DAY)) {
    refuse('ttl', 'must be a number of milliseconds, from 1,000 up to 100 years');
  }
  return Object.fromEntries(given);
}
