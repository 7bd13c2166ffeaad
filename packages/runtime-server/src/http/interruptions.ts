// The reasons for which a render is stopped from outside.

export class DeadlineError extends Error {
  override readonly name: string = 'DeadlineError';

  constructor(deadline: number, callsInFlight: readonly string[]) {
    const calls = callsInFlight.slice(0, 5).join(', ');
    super(`The render passed its deadline of ${deadline} ms${calls && `, waiting for ${calls}`}.`);
  }
}

export class Disconnected extends Error {
  override readonly name: string = 'Disconnected';

  constructor() {
    super('The visitor has disconnected.');
  }
}

/** Calls `listener` when `signal` aborts, or at once if it has. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): void {
  if (signal?.aborted) listener();
  else signal?.addEventListener('abort', listener);
}
