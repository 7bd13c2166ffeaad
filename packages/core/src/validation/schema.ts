import type { StandardSchemaV1 } from '@standard-schema/spec';

export type Schema<Output = unknown> = StandardSchemaV1<unknown, Output>;

/** Bounds a response, which would otherwise grow with a long list of bad items. */
const MAX_FIELDS = 100;

/** `user` names the function that was given it, for the error. */
export function checkSchema(schema: unknown, user: string): void {
  if (typeof (schema as Schema | undefined)?.['~standard']?.validate === 'function') return;
  throw new TypeError(`${user} takes a Standard Schema, such as one of zod or valibot.`);
}

/** The first message for each field, by its path with dots. The value as a whole has the key `''`. */
export function messagesByField(
  issues: readonly StandardSchemaV1.Issue[],
  input: unknown,
): Record<string, string> {
  const messages = new Map<string, string>();
  for (const { path = [], message } of issues) {
    if (messages.size === MAX_FIELDS) break;
    const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step));
    const field = keys.map(String).join('.');
    if (!messages.has(field)) messages.set(field, withoutValue(message, valueAt(input, keys)));
  }
  return Object.fromEntries(messages);
}

function valueAt(input: unknown, keys: PropertyKey[]): unknown {
  return keys.reduce((value, key) => (value as Record<PropertyKey, unknown>)?.[key], input);
}

/** Some validators quote what they got, which may be a password. */
function withoutValue(message: string, value: unknown): string {
  if (typeof value !== 'string' || value === '') return message;
  return message.replaceAll(`"${value}"`, '"…"').replaceAll(JSON.stringify(value), '"…"');
}
