import { BaseComponent, fieldErrors, HttpError } from 'viewi';
import type { Notice } from '../notices/Notice.js';
import { NoticeApi } from '../notices/NoticeApi.js';

export class AdminPage extends BaseComponent {
  notices: Notice[] = [];
  title = '';
  text = '';
  problems: Record<string, string> = {};

  constructor(private api: NoticeApi) {
    super();
  }

  async init(): Promise<void> {
    this.notices = await this.api.list();
  }

  add(): Promise<void> {
    return this.#attempt(async () => {
      this.notices.unshift(await this.api.add({ title: this.title, text: this.text }));
      this.title = this.text = '';
    });
  }

  remove(notice: Notice): Promise<void> {
    return this.#attempt(async () => {
      await this.api.remove(notice);
      this.notices = this.notices.filter(({ id }) => id !== notice.id);
    });
  }

  async #attempt(change: () => Promise<void>): Promise<void> {
    try {
      await change();
      this.problems = {};
    } catch (error) {
      const isOther = error instanceof HttpError && error.status !== 422;
      this.problems = isOther ? { form: `That failed: ${error.message}` } : fieldErrors(error);
    }
  }
}
