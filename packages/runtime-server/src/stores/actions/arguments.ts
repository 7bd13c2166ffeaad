import type { ActionMetadata, ParameterMetadata } from '../../../../core/src/stores/protocol.js';
import { checkSchema, messagesByField } from '../../../../core/src/validation/schema.js';
import { ValidationError } from '../../../../core/src/validation/validation-error.js';

/** The arguments as their schemas make them. It rejects with a 422 that names each bad one. */
export async function checkArguments(
  { parameters, schema }: ActionMetadata,
  given: readonly unknown[],
  action: string,
): Promise<unknown[]> {
  const schemas = schema?.() ?? [];
  const errors: Record<string, string> = {};
  const checked: unknown[] = [];
  for (const [index, parameter] of parameters.entries()) {
    const value = (checked[index] = given[index]);
    const own = schemas[index];
    if (value === undefined && parameter.isOptional) continue;
    if (own === undefined) {
      if (!fits(value, parameter)) errors[parameter.name] = `Expected ${describe(parameter)}`;
      continue;
    }
    checkSchema(own, `The @Action of ${action}`);
    const result = await own['~standard'].validate(value);
    if (!result.issues) checked[index] = result.value;
    for (const [path, message] of Object.entries(messagesByField(result.issues ?? [], value))) {
      errors[path ? `${parameter.name}.${path}` : parameter.name] = message;
    }
  }
  if (Object.keys(errors).length > 0) throw new ValidationError(errors);
  return checked;
}

function fits(value: unknown, { types, literals, isNullable }: ParameterMetadata): boolean {
  if (value === null) return isNullable === true;
  // One NaN would spoil every sum that the store makes from then on.
  if (typeof value === 'number' && !Number.isFinite(value)) return false;
  return types.includes(typeof value) || (literals?.includes(value) ?? false);
}

function describe({ types, literals = [], isNullable }: ParameterMetadata): string {
  return [
    ...types.map((type) => `a ${type === 'number' ? 'finite number' : type}`),
    ...literals.map((literal) => (typeof literal === 'string' ? `"${literal}"` : String(literal))),
    ...(isNullable ? ['null'] : []),
  ].join(' or ');
}
