/** The application's `publicConfig`, which both sides can read. */
export class ConfigService {
  readonly #values: Readonly<Record<string, unknown>>;
  readonly #isServer: boolean;

  /** @internal */
  constructor(values: Readonly<Record<string, unknown>>, isServer: boolean) {
    this.#values = values;
    this.#isServer = isServer;
  }

  /** One value, or `undefined` if the key is not set. */
  get<T = unknown>(key: string): T {
    return (Object.hasOwn(this.#values, key) ? this.#values[key] : undefined) as T;
  }

  getAll(): Readonly<Record<string, unknown>> {
    return this.#values;
  }

  isServer(): boolean {
    return this.#isServer;
  }

  isBrowser(): boolean {
    return !this.#isServer;
  }
}
