import type { Server } from 'node:http';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';

// One app and one build, behind whichever host is named: `npm start express`.
const hosts: Record<string, () => Promise<{ createServer(): Promise<Server> }>> = {
  fastify: () => import('./server/fastify.js'),
  express: () => import('./server/express.js'),
  koa: () => import('./server/koa.js'),
};

const name = process.argv[2] ?? 'fastify';
const host = process.env.HOST || '127.0.0.1';
const port = Number(process.env.PORT || 3000);

if (!Object.hasOwn(hosts, name)) {
  console.error(`There is no host "${name}". Choose from ${Object.keys(hosts).join(', ')}.`);
  process.exit(2);
}

const server = await (await hosts[name]()).createServer();
try {
  await once(server.listen(port, host), 'listening');
} catch (error) {
  console.error(`${(error as Error).message}\nSet PORT or HOST to listen elsewhere.`);
  process.exit(1);
}
console.log(
  `The demo is on http://${host}:${(server.address() as AddressInfo).port}, behind ${name}.`,
);
