import { createHash } from 'node:crypto';
import { StorageUnavailableError } from './errors.js';
import type { StorageEntry } from './storage.js';

const FORMAT_VERSION = 1;
const HEADER = /^viewi-record ([1-9]\d{0,5}) (.*)\n/;
const LONGEST_HEADER = 256;

export interface StoredRecord extends StorageEntry {
  value: string;
}

/** A record that cannot be used: it is damaged, or a newer Viewi wrote it. */
export type Unreadable = { damage: string } | { newerVersion: number };

/** What is found in a record's place. */
export type Reading = StoredRecord | Unreadable | undefined;

export function sha256(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}

/** JSON also keeps half of a surrogate pair, which UTF-8 alone would replace. */
export function encodeRecord({ key, value, updatedAt, expiresAt }: StoredRecord): string {
  const body = `${JSON.stringify({ key, updatedAt, expiresAt, value })}\n`;
  return `viewi-record ${FORMAT_VERSION} ${sha256(body)}\n${body}`;
}

/** `belongsHere` tells whether a key is the one of the place that the bytes came from. */
export function decodeRecord(
  bytes: Buffer,
  belongsHere: (key: string) => boolean,
): StoredRecord | Unreadable {
  const header = HEADER.exec(bytes.toString('latin1', 0, LONGEST_HEADER));
  if (!header) return { damage: 'it has no header' };
  const [line, version, checksum] = header;
  if (Number(version) > FORMAT_VERSION) return { newerVersion: Number(version) };

  const body = bytes.subarray(line.length);
  if (sha256(body) !== checksum) return { damage: 'its checksum does not match' };
  const record = parseBody(body.toString());
  if (!record) return { damage: 'its fields are not those of a record' };
  return belongsHere(record.key) ? record : { damage: 'it belongs to another key' };
}

function parseBody(json: string): StoredRecord | undefined {
  try {
    const { key, value, updatedAt, expiresAt } = JSON.parse(json) as StoredRecord;
    const hasTexts = typeof key === 'string' && typeof value === 'string';
    const hasTimes = Number.isSafeInteger(updatedAt) && Number.isSafeInteger(expiresAt ?? 0);
    if (!hasTexts || !hasTimes) return undefined;
    return { key, value, updatedAt, expiresAt: expiresAt ?? undefined };
  } catch {
    return undefined;
  }
}

export function isRecord(reading: Reading): reading is StoredRecord {
  return reading !== undefined && 'value' in reading;
}

export function isExpired({ expiresAt }: StorageEntry): boolean {
  return expiresAt !== undefined && expiresAt <= Date.now();
}

/** The time of a write or touch. It always moves on, so that it tells one state from the next. */
export function timeAfter(previous: StorageEntry | undefined): number {
  return Math.max(Date.now(), (previous?.updatedAt ?? 0) + 1);
}

export function newerFormat(version: number): StorageUnavailableError {
  return new StorageUnavailableError(
    `a record has format ${version}, and this version of Viewi reads format ${FORMAT_VERSION}`,
  );
}
