import { HttpError } from 'viewi';

/** What is wrong with a form, by field. */
export type Problems = Record<string, string | undefined>;

/** The messages of the API's 422. Any other error is thrown on. */
export function problemsOf(error: unknown): Problems {
  if (!(error instanceof HttpError) || error.status !== 422) throw error;
  return (error.body as { errors: Problems }).errors;
}
