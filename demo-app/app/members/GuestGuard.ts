import type { Guard } from 'viewi';
import { Session } from './Session.js';

/** Keeps members from the sign-in form. Unlike a firewall, a guard also runs in the browser. */
export class GuestGuard implements Guard {
  constructor(private session: Session) {}

  async check(): Promise<true | string> {
    await this.session.load();
    return this.session.member ? '/members' : true;
  }
}
