const QUIET_SECONDS = 10;

/** Lets one of a kind through every ten seconds, and then tells how many it held back. */
export class Throttle {
  readonly #held = new Map<string, { count: number; timer: NodeJS.Timeout }>();
  readonly #tell: (summary: string) => void;

  constructor(tell: (summary: string) => void) {
    this.#tell = tell;
  }

  admits(kind: string): boolean {
    const held = this.#held.get(kind);
    if (held) held.count++;
    else {
      const timer = setTimeout(() => this.#release(kind), QUIET_SECONDS * 1000).unref();
      this.#held.set(kind, { count: 0, timer });
    }
    return !held;
  }

  flush(): void {
    for (const kind of this.#held.keys()) this.#release(kind);
  }

  #release(kind: string): void {
    const { count, timer } = this.#held.get(kind)!;
    clearTimeout(timer);
    this.#held.delete(kind);
    if (count > 0) this.#tell(`${kind}: ${count} more within ${QUIET_SECONDS} seconds.`);
  }
}
