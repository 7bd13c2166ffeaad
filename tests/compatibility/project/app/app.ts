import { createApp, type Middleware } from 'viewi/server';
import { LibraryBootloader } from './library.server.js';
import routes from './routes.js';

const stamp: Middleware = async (_request, next) => (await next()).withHeader('X-Library', 'open');

export default createApp({
  routes,
  bootloaders: [LibraryBootloader],
  middleware: [stamp],
  publicConfig: { siteName: 'Library' },
});
