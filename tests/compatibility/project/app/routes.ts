import { acceptTokens, defineRoutes, RedirectFirewall, requireRole } from 'viewi/server';
import { BookController, SessionController } from './controllers.server.js';
import { MemberGuard } from './MemberGuard.js';
import { BookPage } from './pages/BookPage.js';
import { HomePage } from './pages/HomePage.js';
import NotFoundPage from './pages/NotFoundPage.html';
import { ShelfPage } from './pages/ShelfPage.js';

export default defineRoutes((router) => {
  router.get('/', HomePage).name('home');
  router.get('/books/{id<int>}', BookPage).name('book');
  router.get('/shelf', ShelfPage).guard(MemberGuard);
  router.get('/desk', HomePage).middleware(new RedirectFirewall('/'), requireRole('librarian'));

  router.resource('/api/books', BookController);
  router.controller(SessionController);
  router
    .section('/signed', (signed) => {
      signed.controller(SessionController);
    })
    .middleware(acceptTokens({ storage: 'jwt', transports: ['header'] }));

  router.fallback(NotFoundPage).transform((response) => response.withStatus(404));
});
