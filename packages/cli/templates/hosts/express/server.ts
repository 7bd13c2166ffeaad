import express from 'express';
import { viewi } from 'viewi/express';
import { listen } from 'viewi/server';
import app from './app/app.js';

const server = express();

// Your own routes come first, and Viewi last. Pages call them with HttpClient.
server.get('/api/health', (_request, response) => {
  response.json({ ok: true });
});

server.use(viewi(app));

// It listens on HOST and PORT, and on SIGTERM finishes the requests in flight.
await listen(app, server);
