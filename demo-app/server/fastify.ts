import Fastify from 'fastify';
import type { Server } from 'node:http';
import { viewi } from 'viewi/fastify';
import app from '../app/app.js';
import { findPost, listPosts, NO_SUCH_POST } from './posts.js';

export async function createServer(): Promise<Server> {
  const server = Fastify();

  server.get('/api/posts', () => listPosts());
  server.get<{ Params: { id: string } }>('/api/posts/:id', (request, reply) => {
    const post = findPost(request.params.id, 'Fastify', request.headers['x-caller']);
    reply.code(post ? 200 : 404).send(post ?? NO_SUCH_POST);
  });

  await server.register(viewi, { app });
  await server.ready();
  return server.server;
}
