import {
  AuthBootloader,
  AuthContext,
  Bootloader,
  Pipeline,
  Router,
  type Middleware,
} from 'viewi/server';
import { Accounts } from './Accounts.server.js';
import { SessionController } from './SessionController.js';

/** Every page has the member's name in its header, so Back must not find one in a cache. */
const forgetMembersPages: Middleware = async (_request, next, container) => {
  const response = await next();
  const isPage = response.status < 500 && response.header('content-type')?.includes('html');
  return isPage && container.get(AuthContext).actor
    ? response.withHeader('Cache-Control', 'no-store')
    : response;
};

export class MembersBootloader extends Bootloader {
  static dependencies = [AuthBootloader];

  init(auth: AuthBootloader): void {
    auth.addActorProvider(Accounts);
  }

  boot(router: Router, pipeline: Pipeline): void {
    router.controller(SessionController);
    pipeline.use(forgetMembersPages);
  }
}
