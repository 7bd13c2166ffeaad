import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

/** Well past the deadline of a page whose API hangs. */
const PATIENCE = 60_000;

let lastId = 0;

/** One browser: a connection, its cookies, and what it knows the server to hold for it. */
export class Visitor {
  #port;
  #agent = new Agent({ keepAlive: true, maxSockets: 1 });
  #cookies = new Map();
  /** For messages. */
  lastRequest = '';

  /** @param {number} port */
  constructor(port) {
    this.#port = port;
    this.becomeNew();
  }

  becomeNew() {
    this.mark = `visitor-${++lastId}`;
    this.#cookies = new Map([['mark', this.mark]]);
    this.forgetState();
  }

  forgetState() {
    /** @type {string | undefined} */
    this.account = undefined;
    this.theme = 'auto';
    /** The quantity of each product. */
    this.cart = [0, 0, 0, 0];
  }

  /**
   * @param {string} path
   * @param {{ method?: string, headers?: object, body?: string }} [options]
   * @returns {Promise<{ status: number, isPage: boolean, text: string }>}
   */
  send(path, { body, ...options } = {}) {
    return new Promise((resolve, reject) => {
      const outgoing = this.#open(path, options).on('error', reject).end(body);
      outgoing.setTimeout(PATIENCE, () => outgoing.destroy(new Error('No answer came.')));
      outgoing.on('response', (response) => {
        const { statusCode: status, headers } = response;
        const isPage = headers['content-type']?.includes('html') ?? false;
        let text = '';
        this.#keepCookies(headers['set-cookie']);
        response.setEncoding('latin1').on('data', (chunk) => (text += chunk));
        response.on('error', reject).on('end', () => resolve({ status, isPage, text }));
      });
    });
  }

  /** Drops the connection without waiting for the answer. With `body`, the request is unfinished. */
  async abandon(path, milliseconds, { body, ...options } = {}) {
    const outgoing = this.#open(path, options).on('error', () => {});
    if (body) outgoing.write(body);
    else outgoing.end();
    await sleep(milliseconds);
    outgoing.destroy();
  }

  disconnect() {
    this.#agent.destroy();
  }

  #open(path, { method = 'GET', headers }) {
    this.lastRequest = `${method} ${path.slice(0, 60)}`;
    const cookie = Array.from(this.#cookies, (pair) => pair.join('=')).join('; ');
    const target = { host: '127.0.0.1', port: this.#port, agent: this.#agent };
    return request({ ...target, path, method, headers: { cookie, ...headers } });
  }

  #keepCookies(lines = []) {
    for (const line of lines) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) this.#cookies.set(name, value);
      else this.#cookies.delete(name);
    }
  }
}
