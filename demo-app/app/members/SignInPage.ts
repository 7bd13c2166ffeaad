import { BaseComponent, ClientRoute, fieldErrors, HttpRequest } from 'viewi';
import { Session } from './Session.js';

/** Shows the form on a GET, and handles it on a POST. Neither needs JavaScript in the browser. */
export class SignInPage extends BaseComponent {
  name = '';
  problems: Record<string, string> = {};

  async init(request: HttpRequest, route: ClientRoute, session: Session): Promise<void> {
    if (request.method !== 'POST') return;

    const form = await request.form();
    this.name = String(form.get('name') ?? '');
    try {
      await session.signIn(this.name, String(form.get('password') ?? ''));
      // The firewall put `next` there. Whatever it says, `navigate` stays on this site.
      route.navigate(route.query.next || '/members');
    } catch (error) {
      this.problems = fieldErrors(error);
      route.setResponseStatus(422);
    }
  }
}
