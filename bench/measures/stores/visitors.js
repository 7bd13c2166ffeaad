import { randomUUID } from 'node:crypto';
import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';

/** The visitors of one storage. Each answer is checked against the actions that its visitor has made. */
export class Visitors {
  #agent = new Agent({ keepAlive: true });
  #idle = [];
  #url;

  goTo(origin) {
    this.#url = `${origin}/_viewi/stores/cart/addOne`;
  }

  addFirst() {
    return this.#act({ cookie: '', count: 0 });
  }

  /** Those whose records are copies of the first one's, after its one action. */
  addCopies(cookies) {
    for (const cookie of cookies) this.#idle.push({ cookie, count: 1 });
  }

  /** Gives the actions a second, made by visitors who are picked at random. */
  async actFor(seconds, connections) {
    const start = performance.now();
    let count = 0;
    await inParallel(connections, async () => {
      do {
        await this.#act(this.#pick());
        count++;
      } while (performance.now() - start < seconds * 1000);
    });
    return (count / (performance.now() - start)) * 1000;
  }

  close() {
    this.#agent.destroy();
  }

  #pick() {
    const idle = this.#idle;
    const index = Math.floor(Math.random() * idle.length);
    [idle[index], idle[idle.length - 1]] = [idle.at(-1), idle[index]];
    return idle.pop();
  }

  async #act(visitor) {
    const headers = { cookie: visitor.cookie, 'content-type': 'application/json' };
    const response = await new Promise((resolve, reject) => {
      request(this.#url, { method: 'POST', headers, agent: this.#agent }, resolve)
        .on('error', reject)
        .end(JSON.stringify({ arguments: '[[]]', id: randomUUID() }));
    });
    const answer = await json(response);
    if (answer.result !== `[${++visitor.count}]`) {
      throw new Error(`Action ${visitor.count} of a visitor gave ${JSON.stringify(answer)}`);
    }
    visitor.cookie ||= response.headers['set-cookie'][0].split(';')[0];
    this.#idle.push(visitor);
  }
}

function inParallel(count, work) {
  return Promise.all(Array.from({ length: count }, work));
}
