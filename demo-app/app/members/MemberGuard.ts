import type { Guard } from 'viewi';
import { Session } from './Session.js';

export class MemberGuard implements Guard {
  constructor(private session: Session) {}

  async check(): Promise<true | string> {
    await this.session.load();
    return this.session.name ? true : '/sign-in';
  }
}
