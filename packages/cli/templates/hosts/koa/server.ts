import Koa from 'koa';
import { viewi } from 'viewi/koa';
import app from './app/app.js';

const host = process.env.HOST || '127.0.0.1';
const port = Number(process.env.PORT || 3000);
const server = new Koa();

// Your own routes come first, and Viewi last. Pages call them with HttpClient.
server.use(async (context, next) => {
  if (context.path === '/api/health') context.body = { ok: true };
  else await next();
});

server.use(viewi(app));

server.listen(port, host, () => console.log(`Listening on http://${host}:${port}`));
