import { BaseComponent } from 'viewi';
import type { Notice } from '../notices/Notice.js';
import { NoticeApi } from '../notices/NoticeApi.js';
import { Session } from './Session.js';

export class MembersPage extends BaseComponent {
  notices: Notice[] = [];

  constructor(protected session: Session) {
    super();
  }

  async init(api: NoticeApi): Promise<void> {
    [this.notices] = await Promise.all([api.list(), this.session.load()]);
  }
}
