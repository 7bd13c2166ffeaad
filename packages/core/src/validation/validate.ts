import { checkSchema, messagesByField, type Schema } from './schema.js';
import { ValidationError } from './validation-error.js';

/**
 * Gives `value` as a Standard Schema makes it. It rejects with the `ValidationError` that
 * `request.input` would, so a form can run the server's check before it sends anything.
 */
export async function validate<Output>(schema: Schema<Output>, value: unknown): Promise<Output> {
  checkSchema(schema, 'validate');
  const result = await schema['~standard'].validate(value);
  if (result.issues) throw new ValidationError(messagesByField(result.issues, value));
  return result.value;
}
