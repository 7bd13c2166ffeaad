import type { Token } from '../../../core/src/injection/container.js';
import type { Persistence } from '../../../core/src/stores/decorators.js';
import type { HiddenFields, StoreMetadata } from '../../../core/src/stores/protocol.js';
import type { Store } from '../../../core/src/stores/store.js';
import { HOUR } from '../durations.js';
import type { ServerMetadata } from '../kernel/injection/bindings.js';
import type { Keeping } from './visitor/record.js';

export type Fields = Record<string, unknown>;

export type StoreClass = Token<Store> &
  ServerMetadata & { version?: number; migrate?(old: Fields, from: number): Fields | undefined };

/** What all the requests know of a store's class. */
export interface StoreDefinition extends StoreMetadata {
  type: StoreClass;
  version: number;
  keeping: Keeping;
  /** Those of its whole lineage. */
  hidden: HiddenFields;
}

const KINDS: readonly Persistence[] = ['file', 'cache', 'session', 'none'];
const DEFAULT_TTL = HOUR;

export function define(type: StoreClass): StoreDefinition {
  const metadata = type.$store as StoreMetadata;
  const { version = 1 } = type;
  if (!Number.isSafeInteger(version) || version < 0) {
    throw new TypeError(`${type.name}.version must be a whole number, not ${version}.`);
  }
  const keeping = keepingOf(metadata.persistence, metadata.ttl, `@Persist of ${type.name}`);
  return { ...metadata, type, version, keeping, hidden: hiddenFieldsOf(type) };
}

/** `user` names what was given the two, for the error. */
export function keepingOf(kind: Persistence, ttl: number | undefined, user: string): Keeping {
  if (!KINDS.includes(kind)) throw new TypeError(`${user} takes one of ${KINDS.join(', ')}.`);
  if (kind !== 'cache') {
    if (ttl === undefined) return { kind };
    throw new TypeError(`${user} takes a ttl only with 'cache'.`);
  }
  if (ttl === undefined || (Number.isFinite(ttl) && ttl > 0))
    return { kind, ttl: ttl ?? DEFAULT_TTL };
  throw new TypeError(`${user} takes a ttl in milliseconds, above 0, not ${ttl}.`);
}

function hiddenFieldsOf(type: { $hidden?: HiddenFields; name: string } | null): HiddenFields {
  if (!type) return {};
  const fields = hiddenFieldsOf(Object.getPrototypeOf(type) as typeof type);
  if (!Object.hasOwn(type, '$hidden')) return fields;
  for (const [name, access] of Object.entries(type.$hidden!)) {
    // A subclass may have a `#field` of the same name as its parent's.
    let key = name;
    while (key in fields) key = `#${key}`;
    fields[key] = access;
  }
  return fields;
}
