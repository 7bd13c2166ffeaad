import { realpathSync, type Stats } from 'node:fs';
import { basename, dirname, join, normalize, sep } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import type { Project } from '../../config/project.js';
import { ownDirectory } from '../../own-package.js';

/** Hidden files, editors' leavings and installed packages. */
const IGNORED = /(^|\/)(node_modules|\.(?!env(\.|$)|well-known(\/|$))[^/]+)(\/|$)|~$/;

/** What the app's file storage writes while it runs, in its usual folder or in another. */
const STORED =
  /^\/storage\/(records|locks|damaged|errors)(\/|$)|\/(records\/..|locks)\/[\da-f]{64}(\/|$)/;

export interface FileChange {
  /** As the compiler knows it, with links resolved. */
  file: string;
  /** As it was found, which is what its URL is made from. */
  path: string;
  isEmpty: boolean;
}

/** Reports the files that are saved, made and deleted in a project, and in what it imports. */
export class FileWatcher {
  readonly #watcher: FSWatcher;
  readonly #folders: string[];
  readonly #singleFiles = new Set<string>();
  readonly #knownInputs = new Set<string>();
  #outDirectory: string;

  constructor(
    root: string,
    onChange: (change: FileChange) => void,
    onError: (error: unknown) => void,
  ) {
    this.#folders = [root];
    this.#outDirectory = join(root, 'dist');
    const startedAt = Date.now();
    let isScanning = true;

    this.#watcher = watch(root, {
      ignored: (path) => this.#isIgnored(normalize(path)),
      alwaysStat: true,
    });
    this.#watcher.on('error', onError).once('ready', () => (isScanning = false));
    this.#watcher.on('all', (event, path, stats?: Stats) => {
      if (event === 'addDir' || event === 'unlinkDir') return;
      // The first build does not wait for the scan, so what is saved meanwhile must still count.
      const isFound =
        event === 'add' && (isScanning || !isUnder(root, path) || this.#singleFiles.has(path));
      if (isFound && Math.max(stats!.mtimeMs, stats!.ctimeMs) < startedAt) return;
      onChange({ file: realPath(path), path, isEmpty: stats?.size === 0 });
    });
  }

  /** Follows a project's folders, and the files of its bundles, wherever they lie. */
  cover(project: Project, inputs: Iterable<string>): void {
    this.#outDirectory = project.outDirectory;
    for (const folder of [project.appDirectory, project.publicDirectory]) {
      if (this.#isCovered(folder)) continue;
      this.#folders.unshift(folder);
      this.#watcher.add(folder);
    }
    const framework = join(ownDirectory, 'dist');
    for (const file of inputs) {
      if (this.#knownInputs.has(file)) continue;
      this.#knownInputs.add(file);
      if (/[\\/]node_modules[\\/]/.test(file)) continue;
      if (file.startsWith(framework) || this.#isCovered(file)) continue;
      this.#singleFiles.add(file);
      this.#watcher.add(file);
    }
  }

  close(): Promise<void> {
    return this.#watcher.close();
  }

  #isCovered(path: string): boolean {
    return this.#folders.some((folder) => isUnder(folder, path)) && !this.#isIgnored(path);
  }

  #isIgnored(path: string): boolean {
    if (this.#singleFiles.has(path)) return false;
    const folder = this.#folders.find((each) => isUnder(each, path));
    if (!folder) return false;
    const inside = path.slice(folder.length).replaceAll(sep, '/');
    return isUnder(this.#outDirectory, path) || IGNORED.test(inside) || STORED.test(inside);
  }
}

/** For normalised paths. It is asked several times about every file while the first build runs. */
function isUnder(folder: string, path: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === sep);
}

/** Also for a file that is gone, with its folder or without. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}
