import { onTestFinished } from 'vitest';
import { importApp } from '../http/support/client.js';

export interface Asking {
  cookie?: string;
  headers?: Record<string, string>;
  method?: string;
  json?: unknown;
  origin?: string;
}

export type Client = ReturnType<typeof clientOf>;

export function clientOf(send: (request: Request) => Promise<Response>, base = 'http://app.test') {
  async function ask(path: string, { cookie, json, origin = base, ...rest }: Asking = {}) {
    const headers = new Headers(rest.headers);
    if (cookie) headers.set('cookie', cookie);
    if (json) headers.set('content-type', 'application/json');
    const method = rest.method ?? (json ? 'POST' : 'GET');
    const body = json ? JSON.stringify(json) : undefined;
    const response = await send(
      new Request(origin + path, { method, headers, body, redirect: 'manual' }),
    );
    const text = await response.text();
    const setCookie = response.headers.getSetCookie().at(-1)!;
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      text,
      data: /json/.test(response.headers.get('content-type') ?? '') ? JSON.parse(text) : undefined,
      heading: /<h1>(.*?)<\/h1>/.exec(text.replace(/<!--.*?-->/g, ''))?.[1],
      setCookie,
      cookie: setCookie?.split(';')[0],
    };
  }
  const login = (name: string, asking?: Asking) => ask('/login', { json: { name }, ...asking });
  const nameOf = async (asking: Asking, path = '/me') => (await ask(path, asking)).data.name;
  return { ask, login, nameOf };
}

/** A fresh, booted instance of the built app, on a memory storage. */
export async function bootApp(root: string, { env, ...options }: Record<string, any> = {}) {
  const errors: Error[] = [];
  const { default: app } = await importApp(root, {
    env: { VIEWI_STORAGE: 'memory', VIEWI_SECRET: '', APP_ENV: 'production', ...env },
    onError: (error: Error) => errors.push(error),
    ...options,
  });
  const container = await app.boot();
  onTestFinished(() => app.shutdown());
  return { app, container, errors, ...clientOf(app.fetch) };
}

export const bearer = (id: string): Asking => ({ headers: { authorization: `Bearer ${id}` } });
