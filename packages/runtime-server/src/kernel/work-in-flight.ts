/** Counts the requests that are being answered, so that a shutdown can wait for them. */
export class WorkInFlight {
  #count = 0;
  #isAbandoned = false;
  #waiting: (() => void)[] = [];

  begin(): void {
    this.#count++;
  }

  /** With `cleanUp`, which must not reject, the work ends when that has. */
  end(cleanUp?: Promise<void>): void {
    if (cleanUp) return void cleanUp.then(() => this.end());
    if (--this.#count === 0) for (const resolve of this.#waiting.splice(0)) resolve();
  }

  /** Gives up after `timeout` milliseconds, since a route may never answer. */
  async idle(timeout: number): Promise<void> {
    if (this.#count === 0 || this.#isAbandoned) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, timeout);
      this.#waiting.push(() => resolve(clearTimeout(timer)));
    });
  }

  /** From here on, nobody waits for what is left. */
  abandon(): void {
    this.#isAbandoned = true;
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
