/** Tells whether an answer holds anything but its own visitor's data. */
export class PrivacyCheck {
  /** Who was first given each tag of the stores. */
  #owners = new Map();

  /**
   * @param {import('./visitor.js').Visitor} visitor
   * @param {{ isPage: boolean, text: string }} answer
   * @returns {string | undefined} What is wrong.
   */
  inspect({ mark, account, theme, cart }, { isPage, text }) {
    for (const [found] of text.matchAll(/visitor-\d+/g)) {
      if (found !== mark) return `${mark} was shown ${found}`;
    }
    for (const [, tag] of text.matchAll(/"visitor":"([^"]+)"/g)) {
      if (!this.#owners.has(tag)) this.#owners.set(tag, mark);
      if (this.#owners.get(tag) !== mark)
        return `${mark} got the stores of ${this.#owners.get(tag)}`;
    }
    for (const [, name] of text.matchAll(/"member":(?:null|\{"name":"(\w+)")/g)) {
      if (name !== account) return `${mark}, who is ${account}, got the session of ${name}`;
    }
    if (!isPage) return undefined;

    const shown = [
      /class="account"[^>]*>([^<]*)/.exec(text)?.[1],
      /data-theme="(\w+)"/.exec(text)?.[1],
      /class="cart-count"[^>]*>(\d+)/.exec(text)?.[1] ?? 0,
    ].join();
    const own = [account ?? 'Sign in', theme, cart.reduce((sum, each) => sum + each)].join();
    return shown === own ? undefined : `${mark} was shown ${shown} in place of ${own}`;
  }
}
