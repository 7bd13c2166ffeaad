import type { StandardSchemaV1 } from '@standard-schema/spec';
import { erased, type CompiledDecorator } from '../injection/decorators.js';

/** How long a store lasts: for good, for a `ttl`, for the browser's session, or for one request. */
export type Persistence = 'file' | 'cache' | 'session' | 'none';

/** The options of `@Persist`. */
export interface PersistOptions {
  /** What the store is kept under. The default is the name of its class. */
  name?: string;
  /** For `'cache'`: the milliseconds that the state lasts after a change. The default is an hour. */
  ttl?: number;
}

/** Says how long a store lasts. Without it, a store is a `'file'` one. */
export const Persist: (kind: Persistence, options?: PersistOptions) => CompiledDecorator = () =>
  erased;

interface ActionDecorator {
  /** One Standard Schema for each parameter, in order. `undefined` leaves one to its declared type. */
  (...schemas: (StandardSchemaV1 | undefined)[]): CompiledDecorator;
  (target: unknown, context: unknown, descriptor?: unknown): void;
}

/** Makes a store's async method a transaction on the server, which the browser can call. */
export const Action: ActionDecorator = () => erased;
