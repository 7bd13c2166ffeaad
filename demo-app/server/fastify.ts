import Fastify, { type FastifyInstance } from 'fastify';
import { viewi } from 'viewi/fastify';
import app from '../app/app.js';
import { findPost, listPosts, NO_SUCH_POST } from './posts.js';

export function createServer(): FastifyInstance {
  const server = Fastify();

  server.get('/api/posts', () => listPosts());
  server.get<{ Params: { id: string } }>('/api/posts/:id', (request, reply) => {
    const post = findPost(request.params.id, 'Fastify', request.headers['x-caller']);
    reply.code(post ? 200 : 404).send(post ?? NO_SUCH_POST);
  });

  server.register(viewi, { app });
  return server;
}
