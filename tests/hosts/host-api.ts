/** What a host's own middleware has made of a request. */
export interface Seen {
  method: string;
  headers: Record<string, string | string[] | undefined>;
  body: unknown;
  cookies: Record<string, string | undefined>;
  session: { user?: string };
  address: string | undefined;
  protocol: string;
  setCookie(name: string, value: string): void;
  /** Resolves when the caller's connection is gone. */
  closed(): Promise<unknown>;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
}

export type Api = ReturnType<typeof createApi>;

/** The routes that each host registers as its own. It guards `/api/protected` in its own way. */
export function createApi() {
  const state = { count: 0, hanging: 0 };
  const routes: Record<string, (seen: Seen) => Reply | Promise<Reply>> = {
    '/api/echo': ({ method, headers, body, cookies, address, protocol }) => ({
      json: { method, headers, body, cookies, address, protocol },
    }),
    '/api/large': () => ({ json: { text: 'é✓'.repeat(200_000) } }),
    '/api/protected': () => ({ json: { role: 'a member' } }),
    '/api/login': ({ session, body }) => {
      session.user = (body as { user: string }).user;
      return { json: {} };
    },
    '/api/me': async ({ session }) => {
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 5));
      return { json: { user: session.user ?? null } };
    },
    '/api/cookies': ({ setCookie }) => {
      setCookie('a', '1');
      setCookie('b', '2');
      return { json: {} };
    },
    '/api/moved': () => ({ status: 302, headers: { location: '/api/echo' } }),
    '/api/count': () => ({ json: { count: ++state.count } }),
    '/api/hang': async ({ closed }) => {
      state.hanging++;
      await closed();
      state.hanging--;
      return {};
    },
    '/both/host': () => ({ json: { from: 'host' } }),
  };
  return { state, routes };
}

export const TOKEN = 'Bearer open-sesame';
export const SECRET = 'a secret of at least thirty-two characters';
