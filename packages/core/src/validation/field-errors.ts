import { HttpError } from '../http/http-error.js';

/**
 * The messages by field of a failed validation, be it `validate`'s or a server's 422. Any other
 * error is thrown again.
 *
 * @example catch (error) { this.errors = fieldErrors(error); }
 */
export function fieldErrors(error: unknown): Record<string, string> {
  const isRefusal = error instanceof HttpError && error.status === 422;
  const errors = isRefusal && (error.body as { errors?: unknown } | undefined)?.errors;
  if (!errors || typeof errors !== 'object' || Array.isArray(errors)) throw error;
  return { ...errors };
}
