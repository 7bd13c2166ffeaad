import { resolve } from 'node:path';
import { ConfigurationError } from './configuration-error.js';
import { readEnvFile } from './env-file.js';

export type Variables = Readonly<Record<string, string | number | boolean | undefined>>;

/** The variables that configure the application. An empty one counts as not set. */
export class Environment {
  readonly #values = new Map<string, string>();

  /** Has these variables and no others, as a test wants. */
  constructor(variables: Variables = {}) {
    for (const [name, value] of Object.entries(variables)) {
      if (value !== undefined && value !== '') this.#values.set(name, String(value));
    }
  }

  /** @internal `overrides`, then the process's variables, then those of `.env`. */
  static ofProcess(overrides?: Variables): Environment {
    return new Environment({ ...readEnvFile(resolve('.env')), ...process.env, ...overrides });
  }

  get(name: string): string | undefined;
  get(name: string, fallback: string): string;
  get(name: string, fallback?: string): string | undefined {
    return this.#values.get(name) ?? fallback;
  }

  /** Throws if the variable is not set, which during boot stops the start. */
  require(name: string): string {
    const value = this.get(name);
    if (value !== undefined) return value;
    throw new ConfigurationError(`${name} is not set. Set it in the environment or in .env.`);
  }

  getNumber(name: string, fallback: number): number {
    const value = Number(this.get(name)?.trim() || fallback);
    if (Number.isFinite(value) || !this.#values.has(name)) return value;
    throw new ConfigurationError(`${name} must be a number.`);
  }

  getBoolean(name: string, fallback: boolean = false): boolean {
    const text = this.get(name, String(fallback)).trim();
    if (/^(true|1|yes|on)$/i.test(text)) return true;
    if (/^(false|0|no|off)$/i.test(text)) return false;
    throw new ConfigurationError(`${name} must be true or false.`);
  }

  /** @internal For the error handler, which blanks them wherever they turn up. */
  entries(): Iterable<[string, string]> {
    return this.#values;
  }
}
