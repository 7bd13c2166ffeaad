import { HttpResponse } from 'viewi';
import { defineRoutes, RedirectFirewall, requireRole } from 'viewi/server';
import { AdminPage } from './admin/AdminPage.js';
import { CounterPage } from './counter/CounterPage.js';
import { NotFoundPage } from './errors/NotFoundPage.js';
import { HomePage } from './home/HomePage.js';
import { GuestGuard } from './members/GuestGuard.js';
import { MembersPage } from './members/MembersPage.js';
import { SignInPage } from './members/SignInPage.js';
import { PostListPage } from './posts/PostListPage.js';
import { PostPage } from './posts/PostPage.js';
import { ShopPage } from './shop/ShopPage.js';
import { TodoPage } from './todos/TodoPage.js';

// The bootloaders add the controllers. The posts API belongs to the host, in ../server.
export default defineRoutes((router) => {
  router.get('/', HomePage);
  router.get('/counter', CounterPage);
  router.get('/todos', TodoPage);
  router.get('/shop', ShopPage);

  router.get('/posts', PostListPage);
  router.get('/posts/{id<int>}', PostPage);
  router.get('/blog', () => HttpResponse.redirect('/posts', 301));

  const signedIn = new RedirectFirewall('/sign-in');
  router.get('/sign-in', SignInPage).guard(GuestGuard);
  router.post('/sign-in', SignInPage);
  router.get('/members', MembersPage).middleware(signedIn);
  router
    .section('/admin', (admin) => {
      admin.get('/', AdminPage);
    })
    .middleware(signedIn, requireRole('admin'));

  router.get('*', NotFoundPage).transform((response) => response.withStatus(404));
});
