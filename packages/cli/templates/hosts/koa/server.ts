import Koa from 'koa';
import { viewi } from 'viewi/koa';
import { listen } from 'viewi/server';
import app from './app/app.js';

const server = new Koa();

// Your own routes come first, and Viewi last. Pages call them with HttpClient.
server.use(async (context, next) => {
  if (context.path === '/api/health') context.body = { ok: true };
  else await next();
});

server.use(viewi(app));

// It listens on HOST and PORT, and on SIGTERM finishes the requests in flight.
await listen(app, server);
