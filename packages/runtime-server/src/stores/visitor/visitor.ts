import { DAY } from '../../durations.js';
import type { RequestContext } from '../../http/request-context.js';
import { Storage } from '../../storage/storage.js';
import type { StoreOptions } from '../options.js';
import { digest, VisitorCookies } from './cookies.js';
import { liveReceipts, type Receipt } from './receipts.js';
import { isLasting, KEY_PREFIX, liveEntries, parseRecord } from './record.js';
import type { Entry, VisitorRecord } from './record.js';
import type { Sightings } from './sightings.js';

export interface VisitorSettings {
  readonly options: StoreOptions;
  readonly sightings: Sightings;
  readonly hasSessionStores: boolean;
}

export interface Commit {
  entries: Entry[];
  receipt?: Receipt;
}

/** Gives what to store, or `undefined` to write nothing. */
type Change = () => Promise<Commit | undefined>;

/** Leaves an update without a write. */
const UNCHANGED = Symbol('unchanged');

/** The visitor of one request. A cookie counts only if it names a record, so no client picks an id. */
export class Visitor {
  readonly cookies: VisitorCookies;
  /** Known after `load`. It is a hash of the cookie, which the storage and logs never see. */
  clientId: string | undefined;
  record: VisitorRecord | undefined;
  wasMalformed: boolean = false;
  isLocked: boolean = false;

  readonly #context: RequestContext;
  readonly #settings: VisitorSettings;
  readonly #renewAfter: number;
  /** Of the cookie and the record. The renewal's delay is added, so that neither ends too soon. */
  readonly #lifetime: number;

  constructor(context: RequestContext, settings: VisitorSettings) {
    const { cookie, staleAfter } = settings.options;
    this.#context = context;
    this.#settings = settings;
    this.cookies = new VisitorCookies(context, cookie);
    this.#renewAfter = Math.min(DAY, staleAfter / 10);
    this.#lifetime = staleAfter + this.#renewAfter;
  }

  get session(): string {
    return digest(this.cookies.session ?? this.cookies.newSession);
  }

  entryOf(name: string): Entry | undefined {
    return this.record?.entries.find((entry) => entry.name === name);
  }

  async load(): Promise<void> {
    const { id, isMalformed } = this.cookies;
    if (isMalformed) this.cookies.clear();
    this.wasMalformed ||= isMalformed;
    this.#take(id, id && (await this.#storage.get(keyOf(id))));
    if (!id || !this.record) return;

    this.#openSession();
    const isDue = this.#isRenewalDue(this.record);
    if (isDue) this.#sendCookie(id);
    const seen = isDue ? this.#renew(id) : this.#settings.sightings.note(this.#storage, keyOf(id));
    // The visitor does not wait for it, but a shutdown does.
    const { work } = this.#context.site.kernel;
    work.begin();
    work.end(seen.catch((error: unknown) => this.#context.report(error)));
  }

  /** Runs `change` once, under the visitor's lock, with `record` as it then is. */
  async update(change: Change): Promise<void> {
    const { id } = this.cookies;
    if (id && (await this.#updateAt(id, change, false))) return;
    await this.#updateAt(this.cookies.newId, change, true);
  }

  /** Deletes the record. Its successor starts at once, for the actions that a page sends together. */
  async forget(): Promise<void> {
    const { id } = this.cookies;
    this.cookies.clear();
    this.#take(undefined, undefined);
    if (!id) return;
    await this.#storage.delete(keyOf(id));
    await this.update(async () => ({ entries: [] }));
  }

  /** For when an answer that changed the cookie's lifetime may have been lost. */
  resendCookie(): void {
    const { id } = this.cookies;
    if (id) this.#sendCookie(id);
  }

  get #storage(): Storage {
    return this.#context.site.kernel.container.get(Storage);
  }

  /** Tells whether `change` ran. */
  async #updateAt(id: string, change: Change, mayCreate: boolean): Promise<boolean> {
    let hasRun = false;
    let needsCookie = mayCreate;
    const write = async (current: string | undefined): Promise<string> => {
      if (current === undefined && !mayCreate) throw UNCHANGED;
      hasRun = true;
      this.#take(id, current);
      this.isLocked = true;
      const commit = await change().finally(() => (this.isLocked = false));
      if (!commit) throw UNCHANGED;
      const { entries, receipt = [] } = commit;
      const old = this.record ?? { revision: 0, renewedAt: 0, entries: [] };
      const receipts = liveReceipts([receipt, old.receipts ?? []].flat());
      const next = { revision: old.revision + 1, renewedAt: old.renewedAt, entries, receipts };
      needsCookie ||= this.#isRenewalDue(old) || isLasting(old) !== isLasting(next);
      return JSON.stringify(needsCookie ? { ...next, renewedAt: Date.now() } : next);
    };
    try {
      this.#take(id, await this.#storage.update(keyOf(id), write, { ttl: this.#lifetime }));
    } catch (error) {
      if (error !== UNCHANGED) throw error;
    }
    if (hasRun && this.record) {
      if (needsCookie) this.#sendCookie(id);
      this.#openSession();
    }
    return hasRun;
  }

  async #renew(id: string): Promise<void> {
    const write = (current: string | undefined): string | undefined => {
      if (current === undefined) return undefined;
      return JSON.stringify({ ...this.#liveRecord(current), renewedAt: Date.now() });
    };
    await this.#storage.update(keyOf(id), write, { ttl: this.#lifetime });
  }

  #take(id: string | undefined, text: string | undefined): void {
    this.record = text === undefined ? undefined : this.#liveRecord(text);
    this.clientId = this.record && digest(id!);
  }

  #liveRecord(text: string): VisitorRecord {
    const record = parseRecord(text);
    const entries = liveEntries(record.entries, () => this.session);
    return { ...record, entries, receipts: liveReceipts(record.receipts) };
  }

  #isRenewalDue({ renewedAt }: VisitorRecord): boolean {
    return Date.now() - renewedAt > this.#renewAfter;
  }

  #sendCookie(id: string): void {
    this.cookies.setId(id, isLasting(this.record!) ? this.#lifetime : undefined);
  }

  /** Ahead of the session's first write, since actions that come together must share one. */
  #openSession(): void {
    const isChosen = this.record!.entries.some(({ chosen }) => chosen?.kind === 'session');
    if (isChosen || this.#settings.hasSessionStores) this.cookies.openSession();
  }
}

function keyOf(id: string): string {
  return KEY_PREFIX + digest(id);
}
