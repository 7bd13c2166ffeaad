import { messagesByField } from '../../../../core/src/validation/schema.js';
import type { ConfigClass } from './config.js';
import { ConfigurationError } from './configuration-error.js';

type Values = Record<string, unknown>;

/** Values come from the environment as text or not at all, and it is the schema that judges them. */
type Given<Input> = { [Key in keyof Input]?: unknown };

/** Collects the configuration while the application boots. Objects merge, and arrays replace. */
export class Configurator {
  readonly #drafts = new Map<ConfigClass, { defaults: Values; changes: Values }>();
  readonly #settled = new Map<ConfigClass, object>();
  #isSealed = false;

  /** Gives values that `modify` overrides, whichever of the two is called first. */
  setDefaults<Input>(config: ConfigClass<Input>, values: Given<Input>): void {
    const draft = this.#draftOf(config);
    draft.defaults = merge(draft.defaults, values);
  }

  modify<Input>(config: ConfigClass<Input>, values: Given<Input>): void {
    const draft = this.#draftOf(config);
    draft.changes = merge(draft.changes, values);
  }

  /** @internal Validates and freezes it at the first call. */
  read(config: ConfigClass): object {
    if (!this.#settled.has(config)) this.#settled.set(config, this.#settle(config));
    return this.#settled.get(config)!;
  }

  /** @internal Throws for the mistakes in all that has been given. */
  seal(): void {
    this.#isSealed = true;
    const problems = [...this.#drafts.keys()].flatMap((config) => {
      try {
        this.read(config);
        return [];
      } catch (error) {
        if (error instanceof ConfigurationError) return error.message;
        throw error;
      }
    });
    if (problems.length > 0) throw new ConfigurationError(problems.join('\n'));
  }

  #draftOf(config: ConfigClass): { defaults: Values; changes: Values } {
    if (!config?.schema) throw new TypeError('A configuration is a class that extends Config(…).');
    if (this.#isSealed || this.#settled.has(config)) {
      const reason = this.#isSealed ? 'the application has booted' : 'it has been injected';
      throw new ConfigurationError(`${config.name} is frozen, since ${reason}. Change it in init.`);
    }
    if (!this.#drafts.has(config)) this.#drafts.set(config, { defaults: {}, changes: {} });
    return this.#drafts.get(config)!;
  }

  #settle(config: ConfigClass): object {
    const { defaults = {}, changes = {} } = this.#drafts.get(config) ?? {};
    const input = merge(defaults, changes);
    const result = config.schema['~standard'].validate(input);
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new ConfigurationError(`The schema of ${config.name} must not be asynchronous.`);
    }
    if (!result.issues) return Object.freeze(Object.assign(new config(), freeze(result.value)));
    const lines = Object.entries(messagesByField(result.issues, input)).map(
      ([key, message]) => `${config.name}${key && `.${key}`}: ${message}`,
    );
    throw new ConfigurationError(lines.join('\n'));
  }
}

function isPlain(value: unknown): value is Values {
  return typeof value === 'object' && value?.constructor === Object;
}

/** `undefined`, as from a variable that is not set, leaves the earlier value. */
function merge(earlier: Values, later: Values): Values {
  const changed = Object.entries(later)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const before = earlier[key];
      return [key, isPlain(value) ? merge(isPlain(before) ? before : {}, value) : value];
    });
  return { ...earlier, ...Object.fromEntries(changed) };
}

/** Instances of classes are left alone, as they may need to change. */
function freeze<T>(value: T): T {
  if ((!isPlain(value) && !Array.isArray(value)) || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const member of Object.values(value)) freeze(member);
  return value;
}
