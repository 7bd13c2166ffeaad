import { HttpResponse } from 'viewi';
import { defineRoutes } from 'viewi/server';
import { CounterPage } from './counter/CounterPage.js';
import { NotFoundPage } from './errors/NotFoundPage.js';
import { HomePage } from './home/HomePage.js';
import { MemberGuard } from './members/MemberGuard.js';
import { MembersPage } from './members/MembersPage.js';
import { endSession, showSession, startSession } from './members/session.server.js';
import { SignInPage } from './members/SignInPage.js';
import { PostListPage } from './posts/PostListPage.js';
import { PostPage } from './posts/PostPage.js';
import { TodoPage } from './todos/TodoPage.js';

// The posts API is not here: it belongs to the host, in ../server.
export default defineRoutes((router) => {
  router.get('/', HomePage);
  router.get('/counter', CounterPage);
  router.get('/todos', TodoPage);

  router.get('/posts', PostListPage);
  router.get('/posts/{id<int>}', PostPage);
  router.get('/blog', () => HttpResponse.redirect('/posts', 301));

  router.get('/members', MembersPage).guard(MemberGuard);
  router.get('/sign-in', SignInPage);
  router.post('/sign-in', SignInPage);
  router.post('/sign-out', endSession);
  router.get('/api/session', showSession);
  router.post('/api/session', startSession);

  router.get('*', NotFoundPage).transform((response) => response.withStatus(404));
});
