import { defineRoutes } from 'viewi/server';
import { HomePage } from './pages/HomePage.js';
import { NotFoundPage } from './pages/NotFoundPage.js';
import { PostPage } from './pages/PostPage.js';
import { TodoPage } from './pages/TodoPage.js';
import { findPost } from './posts.server.js';

export default defineRoutes((router) => {
  router.get('/', HomePage);
  router.get('/todos', TodoPage);
  router.get('/posts/{id<int>}', PostPage);
  router.get('/api/posts/{id<int>}', ({ params }) => findPost(Number(params.id)));
  router.get('*', NotFoundPage).transform((response) => response.withStatus(404));
});
