import { defineRoutes } from 'viewi/server';
import { HomePage } from './pages/HomePage.js';
import { NotFoundPage } from './pages/NotFoundPage.js';

export default defineRoutes((router) => {
  router.get('/', HomePage);
  router.get('*', NotFoundPage).transform((response) => response.withStatus(404));
});
