import { BaseComponent } from 'viewi';
import { Session } from '../members/Session.js';
import { ThemeStore } from '../theme/ThemeStore.js';

export class Layout extends BaseComponent {
  title = '';

  constructor(
    protected session: Session,
    protected theme: ThemeStore,
  ) {
    super();
  }

  async init(): Promise<void> {
    await this.session.load();
  }
}
