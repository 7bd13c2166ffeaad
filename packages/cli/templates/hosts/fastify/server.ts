import Fastify from 'fastify';
import { viewi } from 'viewi/fastify';
import { listen } from 'viewi/server';
import app from './app/app.js';

const server = Fastify();

// Your own routes win over the app's. Pages call them with HttpClient.
server.get('/api/health', () => ({ ok: true }));

server.register(viewi, { app });

// It listens on HOST and PORT, and on SIGTERM finishes the requests in flight.
await listen(app, server);
