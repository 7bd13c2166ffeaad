/**
 * Knows which `HttpClient` calls are in flight, so that a render can wait for the ones that a hook
 * began without returning them. There is one for each request on the server, and one for the
 * application in the browser.
 */
export class CallTracker {
  /** Each call, with the component whose hook was on the stack when it began, if that is known. */
  readonly #inFlight = new Map<object, object | undefined>();
  #starter: object | undefined;
  #waiting: (() => void)[] = [];

  /** Must be called in the same turn as the user's `http.get(…)`, with the whole call. */
  track(call: Promise<unknown>): void {
    this.#inFlight.set(call, this.#starter);
    const finish = (): void => {
      this.#inFlight.delete(call);
      if (this.#inFlight.size === 0 && this.#waiting.length > 0) this.#releaseWhenIdle();
    };
    call.then(finish, finish);
  }

  /** Runs a hook, and notes `starter` on the calls that it begins before its first `await`. */
  attribute<T>(starter: object, hook: () => T): T {
    const outer = this.#starter;
    this.#starter = starter;
    try {
      return hook();
    } finally {
      this.#starter = outer;
    }
  }

  /**
   * Whether a call in flight may be one of `starter`'s. A call that began after an `await` could
   * be anybody's, so it counts for every component that has waited.
   */
  hasCallsOf(starter: object, hasWaited: boolean): boolean {
    for (const owner of this.#inFlight.values()) {
      if (owner === starter || (hasWaited && !owner)) return true;
    }
    return false;
  }

  /** Resolves once no call is in flight and none follows from the last one. */
  idle(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      if (this.#inFlight.size === 0) this.#releaseWhenIdle();
    });
  }

  #releaseWhenIdle(): void {
    // A timer runs after every `then` of the last call, and so after any call that they chain.
    setTimeout(() => {
      if (this.#inFlight.size > 0) return;
      for (const resolve of this.#waiting.splice(0)) resolve();
    });
  }
}
