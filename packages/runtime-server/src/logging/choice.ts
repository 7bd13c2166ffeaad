import { ConfigurationError } from '../kernel/settings/configuration-error.js';

/** The one of `options` that a setting names, in any letter case. */
export function choice<T extends string>(name: string, setting: string, options: readonly T[]): T {
  const chosen = options.find((option) => option === String(setting).trim().toLowerCase());
  if (chosen) return chosen;
  const list = `${options.slice(0, -1).join(', ')} or ${options.at(-1)}`;
  throw new ConfigurationError(`${name} must be ${list}.`);
}
