import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { extname } from 'node:path/posix';
import { stripBasePath } from '../../../../core/src/routing/match.js';
import type { Build } from '../../app/build.js';

/** The precompressed forms, the best first. */
export const EXTENSIONS: Readonly<Record<string, string>> = { br: '.br', gzip: '.gz' };

export interface PublicFile {
  root: string;
  /** Inside `root`, with a leading slash. */
  path: string;
  /** The encodings in which it also lies on disk. */
  encodings: string[];
  isHashed: boolean;
}

/**
 * The files of `dist/public`, listed once. A URL is only ever a key into the list, so it cannot
 * lead out of the folder, and a request for a page costs no look at the disk.
 */
export class PublicFiles {
  readonly #files = new Map<string, PublicFile>();
  readonly #basePath: string;
  readonly #assetsPrefix: string;

  constructor({ publicDirectory: root, basePath, manifest }: Build) {
    this.#basePath = basePath;
    this.#assetsPrefix = `/${manifest.assetsDirectory}/`;

    const paths = new Set(existsSync(root) ? listFiles(root, '') : []);
    for (const path of paths) {
      const encodings = Object.keys(EXTENSIONS).filter((name) =>
        paths.has(path + EXTENSIONS[name]),
      );
      // The stylesheets of a development build keep their names when they change.
      const isHashed =
        path.startsWith(this.#assetsPrefix) && !path.startsWith(`${this.#assetsPrefix}styles/`);
      const file = { root, path, encodings, isHashed };
      // Some file systems store an accent apart from its letter.
      const key = path.normalize();
      this.#files.set(key, file);
      if (/.\/index\.html$/.test(key)) this.#files.set(key.slice(0, -'index.html'.length), file);
    }
  }

  find(pathname: string): PublicFile | undefined {
    const path = stripBasePath(pathname, this.#basePath);
    if (!path?.includes('%')) return path === undefined ? undefined : this.#files.get(path);
    try {
      return /%2f/i.test(path) ? undefined : this.#files.get(decodeURIComponent(path).normalize());
    } catch {
      // The router refuses a malformed path.
      return undefined;
    }
  }

  /** Whether the path names a file among the build's hashed ones, even if none has that name. */
  isHashedName(pathname: string): boolean {
    return pathname.startsWith(this.#basePath + this.#assetsPrefix) && extname(pathname) !== '';
  }
}

function listFiles(root: string, folder: string): string[] {
  return readdirSync(join(root, folder)).flatMap((name) => {
    if (name.startsWith('.') && name !== '.well-known') return [];
    const path = `${folder}/${name}`;
    const entry = statSync(join(root, path), { throwIfNoEntry: false });
    if (entry?.isDirectory()) return listFiles(root, path);
    return entry?.isFile() ? [path] : [];
  });
}
