import express from 'express';
import { viewi } from 'viewi/express';
import app from './app/app.js';

const host = process.env.HOST || '127.0.0.1';
const port = Number(process.env.PORT || 3000);
const server = express();

// Your own routes come first, and Viewi last. Pages call them with HttpClient.
server.get('/api/health', (_request, response) => {
  response.json({ ok: true });
});

server.use(viewi(app));

server.listen(port, host, (error) => {
  if (error) throw error;
  console.log(`Listening on http://${host}:${port}`);
});
