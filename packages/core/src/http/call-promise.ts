import type { Transport } from './transport.js';

/**
 * The promise of a call. Neither it nor any promise chained from it ever counts as an unhandled
 * rejection, which would end a Node process. The transport reports the failures that nobody took.
 */
export class CallPromise<T> extends Promise<T> {
  readonly #transport: Transport;
  #isHandled = false;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  constructor(source: Promise<T>, transport: Transport) {
    super((resolve, reject) => {
      source.then(resolve, (error: unknown) => this.#fail(error, reject));
    });
    this.#transport = transport;
  }

  override then<A = T, B = never>(
    onFulfilled?: ((value: T) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.#isHandled = true;
    return containRejection(super.then(onFulfilled, onRejected), this.#transport);
  }

  #fail(error: unknown, reject: (error: unknown) => void): void {
    super.then(undefined, () => {});
    reject(error);
    this.#transport.rejected(error, () => this.#isHandled);
  }
}

export function containRejection<T>(source: Promise<T>, transport: Transport): Promise<T> {
  return new CallPromise(source, transport);
}
