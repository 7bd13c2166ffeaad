import { HttpError } from '../../../../core/src/http/http-error.js';
import { Store } from '../../../../core/src/stores/store.js';
import { decode } from '../state/encoding.js';
import type { LoadedStore } from '../state/loaded-store.js';
import type { Entry } from '../visitor/record.js';
import type { Visitor } from '../visitor/visitor.js';

/** What a transaction has made of one store. */
export interface Change {
  target: LoadedStore;
  previous: string;
  next: string;
  /** What to store in the place of its entry. */
  entry: Entry | undefined;
}

/** `undefined` if there is nothing to commit. */
export function changeOf(
  target: LoadedStore,
  visitor: Visitor,
  maxSize: number,
): Change | undefined {
  const { committed, definition } = target;
  const { text, chosen, wasReset } = target.now();
  const isDropped = wasReset && text === target.defaults;
  const dropsState = isDropped && visitor.entryOf(definition.name)?.state !== undefined;
  if (text === committed.text && chosen === committed.chosen && !dropsState) return undefined;

  const size = Buffer.byteLength(text);
  // A store that is over a lowered limit can still shrink.
  if (size > maxSize && size > Buffer.byteLength(committed.text)) {
    const message = `${definition.type.name} would take ${size} bytes, and stores.maxSize is ${maxSize}.`;
    throw new HttpError(413, 'There is no room to keep this change.', { message });
  }
  const entry = entryOf(target, isDropped ? undefined : text, visitor);
  return { target, previous: committed.text, next: text, entry };
}

function entryOf(
  target: LoadedStore,
  state: string | undefined,
  visitor: Visitor,
): Entry | undefined {
  const { definition, chosen, keeping } = target;
  const entry = {
    name: definition.name,
    version: definition.version,
    updatedAt: Date.now(),
    chosen,
  };
  if (state === undefined || keeping.kind === 'none') return chosen && entry;
  return {
    ...entry,
    state,
    expiresAt: keeping.ttl && entry.updatedAt + keeping.ttl,
    session: keeping.kind === 'session' ? visitor.session : undefined,
  };
}

/** The visitor's entries after these changes, or `undefined` if none of them is to be stored. */
export function entriesAfter(changes: readonly Change[], visitor: Visitor): Entry[] | undefined {
  const stored = changes.filter(({ target }) => target.isPersisted);
  if (stored.length === 0) return undefined;
  const names = stored.map(({ target }) => target.definition.name);
  const others = visitor.record?.entries.filter(({ name }) => !names.includes(name)) ?? [];
  return [...others, ...stored.flatMap(({ entry }) => entry ?? [])];
}

/** The calls of `onUpdate` and of the `'update'` listeners that follow a committed change. */
export function announcementsOf({ target: { store }, previous, next }: Change): (() => unknown)[] {
  if (previous === next) return [];
  const own = store.onUpdate === Store.prototype.onUpdate ? [] : [store.onUpdate.bind(store)];
  return [...own, ...Store.$listeners(store, 'update')].map(
    (listener) => () => listener(decode(previous), decode(next)),
  );
}
