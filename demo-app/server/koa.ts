import Koa from 'koa';
import { viewi } from 'viewi/koa';
import app from '../app/app.js';
import { findPost, listPosts, NO_SUCH_POST } from './posts.js';

export function createServer(): Koa {
  const server = new Koa();

  server.use(async (context, next) => {
    const id = /^\/api\/posts\/([^/]+)$/.exec(context.path)?.[1];
    if (context.path === '/api/posts') {
      context.body = listPosts();
    } else if (id) {
      const post = findPost(id, 'Koa', context.get('x-caller'));
      context.status = post ? 200 : 404;
      context.body = post ?? NO_SUCH_POST;
    } else {
      await next();
    }
  });

  server.use(viewi(app));
  return server;
}
