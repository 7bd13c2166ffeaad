import type { Token } from '../../../core/src/injection/container.js';
import type { Container } from './injection/container.js';

/** Hears an event. `container` is that of the request in which it happened, if there is one. */
export type Listener<Event> = (event: Event, container: Container) => unknown;

interface Subscription {
  type: Token;
  listener: Listener<never>;
}

/** The application's events. An event is an instance of a class, which also gives its type. */
export class Events {
  readonly #container: Container;
  /** Replaced, never changed, so that a dispatch goes through the listeners that it began with. */
  readonly #shared: { subscriptions: readonly Subscription[] };

  /** @internal */
  constructor(container: Container, source?: Events) {
    this.#container = container;
    this.#shared = source ? source.#shared : { subscriptions: [] };
  }

  /** @internal Spares making an event that nobody would hear. */
  hears(event: Token): boolean {
    return this.#shared.subscriptions.some(({ type }) => type === event || type === Object);
  }

  /** Listens to a class and its subclasses, in all requests. The result stops that. */
  on<Event>(type: Token<Event>, listener: Listener<Event>): () => void {
    if (typeof type !== 'function' || typeof listener !== 'function') {
      throw new TypeError("events.on takes an event's class and a function.");
    }
    const shared = this.#shared;
    const subscription = { type, listener };
    shared.subscriptions = [...shared.subscriptions, subscription];
    return () => {
      shared.subscriptions = shared.subscriptions.filter((other) => other !== subscription);
    };
  }

  /** Awaits each listener in turn. It rejects if one of them does. */
  dispatch(event: object): Promise<void>;
  /** @internal */
  dispatch(event: object, container: Container): Promise<void>;
  async dispatch(event: object, container: Container = this.#container): Promise<void> {
    for (const { type, listener } of this.#shared.subscriptions) {
      if (event instanceof type) await listener(event as never, container);
    }
  }
}
