import { AppEnvironment, nameOf } from '../settings/app-environment.js';
import { Environment } from '../settings/environment.js';
import type { Container } from '../injection/container.js';
import type { BootloaderClass } from './bootloader.js';

type Value = string | number | boolean;

/** By variable, a value or several. */
type Conditions = Readonly<Record<string, Value | readonly Value[]>>;

/** The options of `@BootloadConfig`. */
export interface BootloadOptions {
  /** It is loaded only if each of these variables has one of its values. */
  allowEnv?: Conditions;
  /** It is left out if any of these variables has one of its values. */
  denyEnv?: Conditions;
  enabled?: boolean;
}

/**
 * Makes a bootloader conditional.
 *
 * @example `@BootloadConfig({ allowEnv: { APP_ENV: ['local', 'testing'] } })`
 */
export function BootloadConfig(options: BootloadOptions): (bootloader: BootloaderClass) => void {
  return (bootloader) => void Object.assign(bootloader, { $conditions: options });
}

/** @internal */
export function isEnabled(bootloader: BootloaderClass, container: Container): boolean {
  const { $conditions } = bootloader as { $conditions?: BootloadOptions };
  const { enabled = true, allowEnv = {}, denyEnv = {} } = $conditions ?? {};
  const environment = container.get(Environment);

  const is = (name: string, value: Value): boolean => {
    if (name === 'APP_ENV') return nameOf(String(value)) === container.get(AppEnvironment).name;
    if (typeof value === 'boolean') return environment.getBoolean(name) === value;
    return environment.get(name) === String(value);
  };
  const holds = ([name, values]: [string, Conditions[string]]): boolean =>
    [values].flat().some((value) => is(name, value));
  return enabled && Object.entries(allowEnv).every(holds) && !Object.entries(denyEnv).some(holds);
}
