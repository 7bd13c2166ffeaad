// What the compiler, the server and the browser agree on. "Encoded" is text by devalue's `stringify`.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Persistence } from './decorators.js';

/** Below the `basePath`. */
export const STORES_PATH = '/_viewi/stores';

export interface ParameterMetadata {
  name: string;
  /** The `typeof`s of which any value passes. With no `literals` either, it needs a schema. */
  types: readonly string[];
  /** Single values that pass as well. */
  literals?: readonly unknown[];
  isOptional?: boolean;
  isNullable?: boolean;
}

export interface ActionMetadata {
  parameters: readonly ParameterMetadata[];
  /** The arguments of `@Action(…)`, one for each parameter. */
  schema?: () => readonly (StandardSchemaV1 | undefined)[];
}

/** A compiled store's `$store`, on the server. Inherited members are folded in. */
export interface StoreMetadata {
  name: string;
  persistence: Persistence;
  ttl?: number;
  publicFields: readonly string[];
  getters: readonly string[];
  injected: readonly string[];
  actions: Readonly<Record<string, ActionMetadata>>;
  /** Whether browser code injects it. If not, no request can name it. */
  isShipped?: boolean;
}

/** A compiled class's `$hidden`: the way to each of its own `#private` fields. */
export type HiddenFields = Record<
  string,
  readonly [read: (self: object) => unknown, write: (self: object, value: unknown) => void]
>;

export interface StoreSnapshot {
  name: string;
  /** Changes with the visitor, and is `''` until there is one. It is not the cookie's value. */
  visitor: string;
  /** Grows with each commit of the visitor. A state can change without it, as when it expires. */
  revision: number;
  /** Encoded: an object of the public fields and the getters' values. */
  state: string;
}

/** How an action that a render ran ended. */
export interface ActionOutcome {
  name: string;
  action: string;
  /** A hash of the encoded arguments, which tells calls apart whose order differs at hydration. */
  key?: string;
  /** The states that the render saw up to this call, of those stores that differ at the next. */
  before?: StoreSnapshot[];
  /** Encoded. Missing if it failed. */
  result?: string;
  failure?: { status: number; detail: string; errors?: Readonly<Record<string, string>> };
}

/** The `stores` of a page's embedded state. */
export interface PageStores {
  snapshots: StoreSnapshot[];
  /** In the order of the calls. */
  outcomes: ActionOutcome[];
}

/** The body of `POST <STORES_PATH>/<name>/<action>`. */
export interface ActionRequest {
  /** Encoded: an array. */
  arguments: string;
  /** Random, and new for each call, so that the server can tell a request that was sent again. */
  id?: string;
}

/** The answer to `GET <STORES_PATH>?name=…`. */
export interface StoresAnswer {
  stores: StoreSnapshot[];
}

export interface ActionAnswer extends StoresAnswer {
  /** Encoded. Missing if the call had committed before, and its result was not kept. */
  result?: string;
}
