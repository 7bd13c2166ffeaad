/** The servers that Viewi has an adapter for. Each has a folder in `templates/hosts/`. */
export const HOSTS = ['fastify', 'express', 'koa'] as const;

export type Host = (typeof HOSTS)[number];

interface HostFacts {
  title: string;
  /** The package of its types, if it ships none. */
  types?: string;
  mount: string;
}

/** What the scaffold needs to know about each. */
export const HOST_FACTS: Record<Host, HostFacts> = {
  fastify: { title: 'Fastify', mount: 'server.register(viewi, { app: pages });' },
  express: { title: 'Express', types: '@types/express', mount: 'server.use(viewi(pages));' },
  koa: { title: 'Koa', types: '@types/koa', mount: 'server.use(viewi(pages));' },
};
