import { PrivacyCheck } from './privacy.js';
import { Visitor } from './visitor.js';

/** The visitors of one server. It judges every answer that they get. */
export class Crowd {
  counts = { requests: 0, pages: 0, abandoned: 0 };
  inFlight = 0;
  /** From the SIGTERM on, a refused connection is the right answer, and any other failure a drop. */
  isStopping = false;

  #privacy = new PrivacyCheck();
  #assets = [];
  #fail;

  /**
   * @param {number} port
   * @param {number} size
   * @param {(check: string, detail: string) => void} fail
   */
  constructor(port, size, fail) {
    this.visitors = Array.from({ length: size }, () => new Visitor(port));
    this.#fail = fail;
  }

  async findAssets() {
    const { text } = await this.visitors[0].send('/shop');
    this.#assets = [...new Set(text.match(/(?<=")\/[^"]+\.(?:js|css|svg)(?=")/g))];
  }

  /** @returns {Promise<boolean>} Whether the server could be reached. */
  async play(visitor, scenario) {
    const {
      path,
      status,
      holds = '',
      effect,
      leavesAfter,
      ...options
    } = scenario(visitor, this.#assets);
    const fail = (check, detail) => this.#fail(check, `${visitor.lastRequest}: ${detail}`);
    this.counts.requests++;
    if (leavesAfter !== undefined) {
      this.counts.abandoned++;
      await visitor.abandon(path, leavesAfter, options);
      return true;
    }

    this.inFlight++;
    const answer = await visitor.send(path, options).catch((error) => error);
    this.inFlight--;
    if (answer instanceof Error) {
      if (!this.isStopping) fail('answers', answer.message);
      else if (answer.code !== 'ECONNREFUSED') fail('shutdown', `dropped (${answer.message})`);
      // The change may have been made, so the visitor no longer knows its own state.
      if (effect) visitor.becomeNew();
      return false;
    }

    const isExpected = answer.status === status;
    if (isExpected) effect?.();
    else fail('answers', `${answer.status} in place of ${status}`);
    // Only a browser that asks for a page gets one with the layout.
    const isPage =
      isExpected && answer.isPage && options.headers?.accept === 'text/html' && answer.text !== '';
    if (isPage) this.counts.pages++;
    const breach = this.#privacy.inspect(visitor, { isPage, text: answer.text });
    if (breach) fail('privacy', breach);
    else if (!answer.text.includes(holds)) fail('answers', `it lacks ${holds}`);
    return true;
  }

  disconnect() {
    for (const visitor of this.visitors) visitor.disconnect();
  }
}
