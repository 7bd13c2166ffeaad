import { BaseComponent } from 'viewi';
import { Session } from '../members/Session.js';

export class Layout extends BaseComponent {
  title = '';

  constructor(protected session: Session) {
    super();
  }

  async init(): Promise<void> {
    await this.session.load();
  }
}
