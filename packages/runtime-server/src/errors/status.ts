import { HttpError } from '../../../core/src/http/http-error.js';
import { DeadlineError } from '../http/interruptions.js';

/** The status that an error is answered with. */
export function statusOf(error: unknown): number {
  if (error instanceof DeadlineError) return 504;
  if (!(error instanceof HttpError)) return 500;
  const { status, cause } = error;
  if (status === 0) return (cause as Error | undefined)?.name === 'TimeoutError' ? 504 : 502;
  return Number.isInteger(status) && status >= 400 && status <= 599 ? status : 500;
}

/** Whether the application threw it to refuse a request. A failed call is not that. */
export function isClientError(error: unknown): boolean {
  return error instanceof HttpError && !error.response && statusOf(error) < 500;
}
