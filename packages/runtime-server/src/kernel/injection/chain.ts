/** The services that are being made right now, outermost first. Making one never waits. */
export class Chain {
  readonly #links: { name: string }[] = [];

  get isEmpty(): boolean {
    return this.#links.length === 0;
  }

  /** Runs `make` with `link` at the end of the chain. */
  through<T>(link: { name: string }, make: () => T): T {
    if (this.#links.includes(link)) {
      throw this.error('Services depend on each other in a circle.', link);
    }
    this.#links.push(link);
    try {
      return make();
    } finally {
      this.#links.pop();
    }
  }

  error(problem: string, ...end: { name: string }[]): Error {
    const names = [...this.#links, ...end].map(({ name }) => name);
    const error = new Error(names.length > 1 ? `${problem} Chain: ${names.join(' → ')}` : problem);
    error.name = 'InjectionError';
    return error;
  }
}
