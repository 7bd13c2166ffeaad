import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkSchema } from '../../../../core/src/validation/schema.js';

/** What `Config(schema)` gives, to be extended. Its instances are the schema's output. */
export interface ConfigClass<Input = unknown, Output = unknown> {
  new (): Readonly<Output>;
  readonly schema: StandardSchemaV1<Input, Output>;
}

/** @internal The ancestor of every configuration, by which the container knows one. */
export class AnyConfig {}

/**
 * The base of a class that holds a part of the configuration, and is injected by its name.
 *
 * @example export class MailConfig extends Config(z.object({ host: z.string() })) {}
 */
export function Config<Input, Output extends object>(
  schema: StandardSchemaV1<Input, Output>,
): ConfigClass<Input, Output> {
  checkSchema(schema, 'Config');
  return class extends AnyConfig {
    static readonly schema = schema;
  } as ConfigClass<Input, Output>;
}
