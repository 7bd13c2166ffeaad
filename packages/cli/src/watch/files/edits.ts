import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isInside } from '../../../../compiler/src/source/paths.js';
import type { Builder } from '../building/builder.js';
import type { FileChange } from './file-watcher.js';

const SETTINGS =
  /^(viewi\.config\.\w+|tsconfig.*\.json|package(-lock)?\.json|yarn\.lock|pnpm-lock\.yaml|\.env(\..+)?)$/;
const SOURCE = /\.([cm]?[jt]sx?|json|html|css)$/;
const APP_SOURCE = /(?<!\.(d|test|spec))\.ts$|\.(html|css)$/;
const MAX_HASHED_BYTES = 1 << 20;

interface Fingerprint {
  contents: string;
  savedAt?: number;
}

/** A batch of changes, by what each calls for. */
export interface Edits {
  /** The project must be read anew. */
  settings: FileChange[];
  sources: FileChange[];
  publicFiles: FileChange[];
}

/** Leaves out what has no bearing on the application, such as the data that its server writes. */
export class EditSorter {
  readonly #seen = new Map<string, Fingerprint>();

  constructor(private readonly root: string) {}

  /** While something is broken, any source may be what was missing, and any save is a retry. */
  sort(changes: FileChange[], builder: Builder | undefined, isBroken: boolean): Edits {
    let inputs: Set<string> | undefined;
    const { appDirectory, publicDirectory } = builder?.project ?? {};
    const isIn = (folder: string | undefined, { path }: FileChange): boolean =>
      folder !== undefined && isInside(folder, path);

    const isSetting = ({ path }: FileChange): boolean =>
      dirname(path) === this.root && SETTINGS.test(basename(path));
    const isPublic = (change: FileChange): boolean => isIn(publicDirectory, change);
    const isSource = (change: FileChange): boolean =>
      (isIn(appDirectory, change) && APP_SOURCE.test(change.path)) ||
      (inputs ??= builder?.inputs())?.has(change.file) ||
      (isBroken && SOURCE.test(change.path));

    const edits = changes
      .filter((change) => isSetting(change) || isPublic(change) || isSource(change))
      .filter((change) => this.#isNew(change, isBroken));
    return {
      settings: edits.filter(isSetting),
      sources: edits.filter(isSource),
      publicFiles: edits.filter(isPublic),
    };
  }

  /** One save can reach the watcher as several events. */
  #isNew({ path }: FileChange, isBroken: boolean): boolean {
    const [before, now] = [this.#seen.get(path), fingerprint(path)];
    this.#seen.set(path, now);
    return now.contents !== before?.contents || (isBroken && now.savedAt !== before.savedAt);
  }
}

function fingerprint(path: string): Fingerprint {
  try {
    const { size, mtimeMs: savedAt } = statSync(path);
    if (size > MAX_HASHED_BYTES) return { contents: `${size} ${savedAt}`, savedAt };
    return { contents: createHash('sha1').update(readFileSync(path)).digest('base64'), savedAt };
  } catch {
    return { contents: 'gone' };
  }
}
