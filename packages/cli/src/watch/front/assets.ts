import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import send from '@fastify/send';
import { build } from 'esbuild';
import { relativePath } from '../../../../compiler/src/source/paths.js';
import { ASSETS_DIRECTORY } from '../../build/browser/options.js';
import type { BuiltFile } from '../../build/output/write-output.js';
import type { Project } from '../../config/project.js';

/** What pages name as their script. It imports the newest bundle, so the server need not know it. */
export const ENTRY = `${ASSETS_DIRECTORY}/entry.js`;

const TAB_SCRIPT = new URL(
  '../../../../runtime-client/src/development/tab/main.js',
  import.meta.url,
);

// Open tabs still run older code, and an error in it needs its source map.
const KEPT_BUNDLE_FILES = 8;
const KEPT_UPDATES = 2000;

export interface Asset {
  type: string;
  contents: string | Uint8Array;
  isImmutable?: boolean;
  /** What the paths in its source map start from. */
  directory?: string;
}

/** The browser's built files, by the path of their URL. They are never written to disk. */
export class Assets {
  project: Project | undefined;
  readonly #bundles = new Map<string, Asset>();
  readonly #updates = new Map<string, Asset>();
  #styles = new Map<string, Asset>();
  #lastUpdate = Date.now();
  #tabScript: Promise<Asset> | undefined;

  /** `bundle` gives the browser's files, once they hold every edit. */
  constructor(private readonly bundle: () => Promise<readonly BuiltFile[]>) {}

  /** Where the watcher's own endpoints are. */
  get prefix(): string {
    return this.urlOf(`${ASSETS_DIRECTORY}/watch/`);
  }

  /** For a path inside the public folder. */
  urlOf(path: string): string {
    return `${this.project?.basePath ?? ''}/${path.split('/').map(encodeURIComponent).join('/')}`;
  }

  async find(path: string): Promise<Asset | undefined> {
    if (path === `${this.prefix}client.js`) return (this.#tabScript ??= bundleTabScript());
    return path === this.urlOf(ENTRY) ? this.#entry() : this.known(path);
  }

  known(path: string): Asset | undefined {
    return this.#bundles.get(path) ?? this.#updates.get(path) ?? this.#styles.get(path);
  }

  /** Gives the URL of a recompiled view. */
  addUpdate(contents: string): string {
    const url = `${this.prefix}view-${++this.#lastUpdate}.js`;
    this.#updates.set(url, { type: 'text/javascript', contents });
    keepNewest(this.#updates, KEPT_UPDATES);
    return url;
  }

  /** Gives the URLs of the files that are not as they were. */
  setStyles(files: readonly BuiltFile[]): string[] {
    const before = this.#styles;
    this.#styles = new Map(files.map((file) => this.#describe(file)));
    const isSame = (url: string, { contents }: Asset): boolean => {
      const old = before.get(url)?.contents;
      return old === contents || Buffer.from(old ?? '').equals(Buffer.from(contents));
    };
    return [...this.#styles].filter(([url, asset]) => !isSame(url, asset)).map(([url]) => url);
  }

  async #entry(): Promise<Asset | undefined> {
    const files = await this.bundle();
    for (const [url, asset] of files.map((file) => this.#describe(file))) {
      this.#bundles.delete(url);
      this.#bundles.set(url, { ...asset, isImmutable: true });
    }
    keepNewest(this.#bundles, KEPT_BUNDLE_FILES + files.length);
    const scripts = files.filter(({ path }) => path.endsWith('.js'));
    const contents = scripts.map(({ path }) => `import './${basename(path)}';`).join('\n');
    return contents ? { type: 'text/javascript', contents } : undefined;
  }

  #describe({ path, contents }: BuiltFile): [url: string, asset: Asset] {
    const url = this.urlOf(relativePath(join(this.project!.outDirectory, 'public'), path));
    const type = send.mime.getType(path) ?? 'application/octet-stream';
    return [url, { type, contents, directory: dirname(path) }];
  }
}

async function bundleTabScript(): Promise<Asset> {
  const entryPoints = [fileURLToPath(TAB_SCRIPT)];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false });
  return { type: 'text/javascript', contents: outputFiles[0].contents };
}

function keepNewest(assets: Map<string, Asset>, count: number): void {
  for (const url of assets.keys()) if (assets.size > count) assets.delete(url);
}
