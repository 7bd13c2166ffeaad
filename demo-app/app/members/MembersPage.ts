import { BaseComponent } from 'viewi';
import { Session } from './Session.js';

export class MembersPage extends BaseComponent {
  constructor(protected session: Session) {
    super();
  }

  async init(): Promise<void> {
    await this.session.load();
  }
}
