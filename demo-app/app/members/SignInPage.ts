import { BaseComponent, ClientRoute, HttpRequest } from 'viewi';
import { nameProblem } from './name.js';
import { Session } from './Session.js';

/** Shows the form on a GET, and handles it on a POST. Neither needs JavaScript in the browser. */
export class SignInPage extends BaseComponent {
  name = '';
  problem: string | null = null;

  async init(request: HttpRequest, route: ClientRoute, session: Session): Promise<void> {
    if (request.method !== 'POST') return;

    this.name = String((await request.form()).get('name') ?? '').trim();
    this.problem = nameProblem(this.name);
    if (this.problem) return route.setResponseStatus(422);

    await session.signIn(this.name);
    route.navigate('/members');
  }
}
