import type { Reading, StoredRecord } from './record.js';

/** A place for records. It knows them by ids, since the key of a damaged one cannot be read. */
export interface Driver {
  idOf(key: string): string;
  read(id: string): Promise<Reading>;
  /** Waits for the record's lock until `deadline`, a time of `performance.now()`. */
  lock(id: string, deadline: number): Promise<Lock>;
  /** Marks a record as seen, without its lock. */
  markSeen(id: string): Promise<void>;
  /** Each id once. It may give more than those whose keys have the prefix. */
  ids(prefix: string): AsyncIterable<string> | Iterable<string>;
  /** A small share of the ids, another one each time, if expired records do not go by themselves. */
  someIds?(): Promise<string[]>;
  removeLeftovers?(): Promise<void>;
  ready?(): Promise<void>;
  close?(): Promise<void>;
}

/** The right to change one record. Once it is lost, every change is refused by the place itself. */
export interface Lock {
  /** The record as it was when the lock was taken. */
  readonly reading: Reading;
  /** This and `remove` are the last change under a lock. */
  write(record: StoredRecord): Promise<void>;
  remove(): Promise<void>;
  /** Moves the record to where damaged ones are kept, and tells where that is. */
  setAside(): Promise<string>;
  /** Never rejects: a lock that cannot be released runs out. */
  release(): Promise<void>;
}
