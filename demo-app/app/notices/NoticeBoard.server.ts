import { randomUUID } from 'node:crypto';
import { HttpError } from 'viewi';
import { Storage } from 'viewi/server';
import type { Notice, NoticeDraft } from './Notice.js';

const KEY = 'demo:notices';
const CAPACITY = 50;

const FIRST_NOTICES: Notice[] = [
  {
    id: 'token',
    title: 'Your cookie holds a random token',
    text: 'The server keeps only its hash, and signing out deletes that. Scripts cannot read it.',
  },
  {
    id: 'role',
    title: 'Writing takes a role',
    text: 'Only the admin account may manage the notices. Any other gets a 403.',
  },
];

/** Keeps the notices in the app's storage: files, unless VIEWI_STORAGE names a Redis. */
export class NoticeBoard {
  constructor(private storage: Storage) {}

  async all(): Promise<Notice[]> {
    return parse(await this.storage.get(KEY));
  }

  async find(id: string): Promise<Notice> {
    const notices = await this.all();
    return notices[indexIn(notices, id)];
  }

  async add(draft: NoticeDraft): Promise<Notice> {
    const notice = { id: randomUUID(), ...draft };
    await this.#change((notices) => {
      if (notices.length >= CAPACITY) throw new HttpError(409, 'The board is full.');
      return [notice, ...notices];
    });
    return notice;
  }

  async replace(id: string, draft: NoticeDraft): Promise<Notice> {
    const notice = { id, ...draft };
    await this.#change((notices) => notices.with(indexIn(notices, id), notice));
    return notice;
  }

  async remove(id: string): Promise<void> {
    await this.#change((notices) => notices.toSpliced(indexIn(notices, id), 1));
  }

  async #change(change: (notices: Notice[]) => Notice[]): Promise<void> {
    await this.storage.update(KEY, (text) => JSON.stringify(change(parse(text))));
  }
}

function indexIn(notices: Notice[], id: string): number {
  const index = notices.findIndex((notice) => notice.id === id);
  if (index < 0) throw new HttpError(404, 'There is no such notice.');
  return index;
}

function parse(text: string | undefined): Notice[] {
  return text === undefined ? FIRST_NOTICES : (JSON.parse(text) as Notice[]);
}
