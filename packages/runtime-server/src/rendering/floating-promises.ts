// The compiler passes calls in components and services through these, so that a promise which is
// rejected while nothing awaits it cannot end the process.
import { CallPromise } from '../../../core/src/http/call-promise.js';
import { reportStray } from '../errors/stray-errors.js';

/** The promises of `HttpClient` look after themselves, and must still know if nobody took them. */
function isUnguarded(result: unknown): result is Promise<unknown> {
  return result instanceof Promise && !(result instanceof CallPromise);
}

/** For a result that nothing will look at. */
export function dropped(result: unknown): void {
  if (isUnguarded(result)) result.then(undefined, log);
}

/** For a result that is stored, and may be awaited later. */
export function kept<T>(result: T): T {
  if (isUnguarded(result)) result.then(undefined, () => {});
  return result;
}

/** For a callback whose caller ignores its result, as `forEach` does. */
export function droppingResult(callback: unknown): unknown {
  if (typeof callback !== 'function') return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    const result: unknown = callback.apply(this, args);
    dropped(result);
    return result;
  };
}

function log(error: unknown): void {
  // Calls are aborted when their request ends, which is no fault.
  if ((error as Error | undefined)?.name !== 'AbortError') reportStray(error);
}
