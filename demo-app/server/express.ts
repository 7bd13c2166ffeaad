import express, { type Express } from 'express';
import { viewi } from 'viewi/express';
import app from '../app/app.js';
import { findPost, listPosts, NO_SUCH_POST } from './posts.js';

export function createServer(): Express {
  const server = express();

  server.get('/api/posts', (_request, response) => {
    response.json(listPosts());
  });
  server.get('/api/posts/:id', (request, response) => {
    const post = findPost(request.params.id, 'Express', request.get('x-caller'));
    response.status(post ? 200 : 404).json(post ?? NO_SUCH_POST);
  });

  server.use(viewi(app));
  return server;
}
