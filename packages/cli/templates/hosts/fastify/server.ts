import Fastify from 'fastify';
import { viewi } from 'viewi/fastify';
import app from './app/app.js';

const host = process.env.HOST || '127.0.0.1';
const port = Number(process.env.PORT || 3000);
const server = Fastify();

// Your own routes win over the app's. Pages call them with HttpClient.
server.get('/api/health', () => ({ ok: true }));

await server.register(viewi, { app });

console.log(`Listening on ${await server.listen({ host, port })}`);
