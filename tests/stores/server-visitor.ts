import { parse, stringify } from 'devalue';

/** A client with a cookie jar. Each request goes to `server`, which a test may change. */
export class Visitor {
  cookies = new Map<string, string>();

  constructor(public server: { url: string }) {}

  /** The same browser, at another server. */
  at(server: { url: string }): Visitor {
    return Object.assign(new Visitor(server), { cookies: this.cookies });
  }

  async send(method: string, path: string, json?: unknown, headers: Record<string, string> = {}) {
    const cookie = Array.from(this.cookies, (pair) => pair.join('=')).join('; ');
    const response = await fetch(this.server.url + path, {
      method,
      headers: { cookie, 'content-type': 'application/json', ...headers },
      body: JSON.stringify(json),
    });
    const setCookies = response.headers.getSetCookie();
    for (const line of setCookies) {
      const [, name, value] = /^(.*?)=([^;]*)/.exec(line)!;
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    const text = await response.text();
    const body: any = response.headers.get('content-type')?.includes('json') && JSON.parse(text);
    return { status: response.status, headers: response.headers, setCookies, text, body };
  }

  /** `action` is such as `cart/add`. */
  async act(action: string, ...args: unknown[]) {
    const answer = await this.send('POST', `/_viewi/stores/${action}`, {
      arguments: stringify(args),
    });
    return { ...answer, result: answer.status === 200 ? parse(answer.body.result) : undefined };
  }

  async state(name: string = 'cart') {
    const { body, text } = await this.send('GET', `/_viewi/stores?name=${name}`);
    if (!body?.stores) throw new Error(text);
    return parse(body.stores[0].state);
  }

  /** Calls a method of `Stores`. */
  async manage(...call: unknown[]) {
    const { body, status, text } = await this.send('POST', '/api/stores', call);
    if (status !== 200) throw new Error(text);
    return body.result;
  }
}

/** Sets a server's clock so many minutes ahead of the real one. */
export async function setClock(server: { url: string }, minutes: number) {
  const { status, text } = await new Visitor(server).send('POST', '/api/clock', minutes * 60_000);
  if (status !== 204) throw new Error(text);
}

export function storesOfPage(html: string) {
  return JSON.parse(/<script [^>]*application\/json[^>]*>(.*?)<\/script>/.exec(html)![1]).stores;
}
