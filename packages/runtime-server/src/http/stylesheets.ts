import type { StyleManifest } from '../app/build.js';
import { escapeAttribute } from '../rendering/escape.js';
import type { RenderStyles } from '../rendering/styles.js';

/** Writes the `<link>` and `<style>` tags of one render, in a form that its policy allows. */
export class Stylesheets implements RenderStyles {
  readonly #manifest: StyleManifest;
  readonly #used = new Set<number>();
  readonly #nonce: string;
  readonly #allowsInline: boolean;

  /** `policy` is the response's Content-Security-Policy, if it has one. */
  constructor(manifest: StyleManifest, policy: unknown) {
    const lists = policy === undefined ? [] : styleSources(String(policy));
    const nonce = /'nonce-([\w+/=-]+)'/.exec(lists.join(' '))?.[1];
    this.#manifest = manifest;
    this.#nonce = nonce ? ` nonce="${nonce}"` : '';
    this.#allowsInline = lists.every((sources) =>
      // A nonce or a hash makes browsers disregard 'unsafe-inline'.
      /'(nonce|sha\d+)-/i.test(sources)
        ? sources.includes(`'nonce-${nonce}'`)
        : /'unsafe-inline'/i.test(sources),
    );
  }

  use(name: string): void {
    for (const sheet of this.#manifest.uses[name] ?? []) this.#used.add(sheet);
  }

  links(): string {
    const sheets = [...this.#used].sort((a, b) => a - b);
    return sheets.map((sheet) => this.#link(sheet, ' data-viewi')).join('');
  }

  bundle(key: string): string {
    const { uses, inline } = this.#manifest;
    const tags = (uses[key] ?? []).map((sheet, index) => {
      const css = this.#allowsInline ? inline[key]?.[index] : undefined;
      return typeof css === 'string' ? `<style${this.#nonce}>${css}</style>` : this.#link(sheet);
    });
    return tags.join('');
  }

  #link(sheet: number, attributes: string = ''): string {
    const url = escapeAttribute(this.#manifest.urls[sheet]);
    return `<link rel="stylesheet" href="${url}"${attributes}${this.#nonce}>`;
  }
}

/** For each policy in the header that restricts styles, the sources that it allows. */
function styleSources(header: string): string[] {
  return header.split(',').flatMap((policy) => {
    const directives = policy.split(';').map((directive) => `${directive.trim()} `);
    const find = (name: string): string | undefined =>
      directives.find((directive) => directive.split(/\s/, 1)[0].toLowerCase() === name);
    return find('style-src-elem') ?? find('style-src') ?? find('default-src') ?? [];
  });
}
