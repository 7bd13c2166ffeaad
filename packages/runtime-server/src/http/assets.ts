import { STATE_ELEMENT_ID } from '../../../core/src/http/transfer.js';
import type { Build } from '../app/build.js';
import { escapeAttribute } from '../rendering/escape.js';

interface PageAssets {
  page: string;
  isError: boolean;
  params: Record<string, unknown>;
  /** The transferred calls as JSON, or `''`. */
  calls(): string;
  /** The stores as JSON, or `''`. */
  stores(): string;
  nonce: string | undefined;
}

/** Writes what `<ViewiAssets />` stands for. None of it is an inline script. */
export class Assets {
  readonly #build: Build;
  readonly #config: string;
  readonly #tags = new Map<string, string>();

  constructor(build: Build, configJson: string) {
    this.#build = build;
    this.#config = configJson === '{}' ? '' : `,"config":${configJson}`;
    for (const page of Object.keys(build.manifest.pages)) this.#tags.set(page, this.#tagsOf(page));
  }

  print({ page, isError, params, calls, stores, nonce }: PageAssets): string {
    const tags = this.#tags.get(page);
    if (tags === undefined) return '';
    const answers = calls();
    const kept = stores();
    const state =
      `{"page":${JSON.stringify(page)},"params":${JSON.stringify(params)}` +
      `${isError ? ',"isError":true' : ''}${this.#config}${answers && `,"calls":${answers}`}` +
      `${kept && `,"stores":${kept}`}}`;
    // In JSON, `<` can only be inside a string, where the escape means the same.
    const data = state.replaceAll('<', '\\u003c');
    const element = `<script type="application/json" id="${STATE_ELEMENT_ID}">${data}</script>`;
    return element + (nonce ? this.#tagsOf(page, ` nonce="${nonce}"`) : tags);
  }

  #tagsOf(page: string, attributes: string = ''): string {
    const { entry, preloads, pages } = this.#build.manifest;
    const links = [...new Set([...preloads, ...pages[page]])]
      .filter((file) => file !== entry)
      .map((file) => `<link rel="modulepreload" href="${this.#urlOf(file)}"${attributes}>`);
    return `${links.join('')}<script type="module" src="${this.#urlOf(entry)}"${attributes}></script>`;
  }

  #urlOf(file: string): string {
    const { publicUrl, basePath } = this.#build;
    const root = publicUrl ? publicUrl.replace(/\/$/, '') : basePath;
    return escapeAttribute(`${root}/${file.split('/').map(encodeURIComponent).join('/')}`);
  }
}

/** The nonce that a Content-Security-Policy asks of scripts, if it asks for one. */
export function nonceOf(policy: unknown): string | undefined {
  if (policy === undefined) return undefined;
  for (const directive of ['script-src-elem', 'script-src', 'default-src']) {
    const sources = new RegExp(`(?:^|[;,])\\s*${directive}\\s([^;,]*)`, 'i').exec(String(policy));
    if (sources) return /'nonce-([\w+/=-]+)'/.exec(sources[1])?.[1];
  }
}
