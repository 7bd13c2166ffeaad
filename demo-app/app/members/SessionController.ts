import { HttpRequest, HttpResponse } from 'viewi';
import { AuthContext, Route, ValidationError } from 'viewi/server';
import { z } from 'zod';
import { Accounts } from './Accounts.server.js';
import type { Member } from './Member.js';

const Credentials = z.object({
  name: z.string().trim().toLowerCase().min(1, 'Enter the name of an account.'),
  password: z.string().min(1, 'Enter the password.'),
});

export class SessionController {
  constructor(private auth: AuthContext<Member>) {}

  @Route('GET', '/api/session')
  show(): { member: Member | null } {
    return { member: this.auth.actor };
  }

  @Route('POST', '/api/session')
  async signIn(request: HttpRequest, accounts: Accounts): Promise<{ member: Member | null }> {
    const { name, password } = await request.input(Credentials);
    if (!(await accounts.accepts(name, password))) {
      throw new ValidationError({ password: 'The name or the password is wrong.' });
    }
    await this.auth.start({ name });
    return this.show();
  }

  @Route('POST', '/sign-out')
  async signOut(): Promise<HttpResponse> {
    await this.auth.close();
    return HttpResponse.redirect('/', 303);
  }
}
