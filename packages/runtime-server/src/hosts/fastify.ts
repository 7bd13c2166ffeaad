import type { FastifyInstance, FastifyPluginAsync } from 'fastify';
import { siteOf, type App } from '../app/app.js';
import { mount } from './fastify/mount.js';

async function plugin(server: FastifyInstance, { app }: { app: App }): Promise<void> {
  await mount(server, siteOf(app, 'register(viewi, { app })'));
}

/**
 * The Fastify plugin that serves an application. The host's own routes win.
 *
 * @example await server.register(viewi, { app });
 */
export const viewi: FastifyPluginAsync<{ app: App }> = Object.assign(plugin, {
  // What `fastify-plugin` sets: the plugin's hook belongs to the scope that registers it.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'viewi',
});

export default viewi;
