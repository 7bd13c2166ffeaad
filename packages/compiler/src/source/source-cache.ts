import { readFileSync } from 'node:fs';
import { decodeSource, type Decoded } from './decode.js';

/** Reads each file once. An unchanged file keeps its identity from one compilation to the next. */
export class SourceCache {
  readonly #files = new Map<string, Decoded>();
  readonly #previous: ReadonlyMap<string, Decoded> | undefined;
  readonly #changed: ReadonlySet<string> | undefined;

  /** With `changed`, the other files of `previous` are trusted without being read again. */
  constructor(previous?: SourceCache, changed?: Iterable<string>) {
    this.#previous = previous && previous.#files;
    this.#changed = changed && new Set(changed);
  }

  read(file: string): Decoded {
    let decoded = this.#files.get(file);
    if (!decoded) this.#files.set(file, (decoded = this.#load(file)));
    return decoded;
  }

  #load(file: string): Decoded {
    const before = this.#previous?.get(file);
    if (before && this.#changed && !this.#changed.has(file)) return before;
    const now = decodeSource(file, readFileSync(file));
    return before?.source.text === now.source.text && !before.problem === !now.problem
      ? before
      : now;
  }
}
