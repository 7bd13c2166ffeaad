import { listen } from 'viewi/server';
import app from './app/app.js';

// One app and one build, behind whichever host is named: `npm start express`.
const hosts = {
  fastify: () => import('./server/fastify.js'),
  express: () => import('./server/express.js'),
  koa: () => import('./server/koa.js'),
};

const name = process.argv[2] ?? 'fastify';

if (!Object.hasOwn(hosts, name)) {
  console.error(`There is no host "${name}". Choose from ${Object.keys(hosts).join(', ')}.`);
  process.exit(2);
}

const { createServer } = await hosts[name as keyof typeof hosts]();
const { url } = await listen(app, createServer());
console.log(`The demo is on ${url}, behind ${name}.`);
