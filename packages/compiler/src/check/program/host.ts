import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeSource } from '../../source/decode.js';
import { ts, type TS } from '../../typescript.js';

/** A builder program tells by `version` whether a file has changed. */
type Versioned = TS.SourceFile & { version: string };

interface Parsed {
  syntax: Versioned;
  /** What bears on the parsing, beside the text. */
  settings: string;
}

/** A file's text as the compiler reads it, so that both count lines and columns alike. */
export function readText(file: string): string | undefined {
  try {
    return decodeSource(file, readFileSync(file)).source.text;
  } catch {
    return undefined;
  }
}

/** Gives TypeScript the files on disk, with `texts` over them, and keeps what it has parsed. */
export class ProgramHost {
  readonly #parsed: Map<string, Parsed>;
  readonly #run: number;

  constructor(
    private readonly root: string,
    private readonly texts: ReadonlyMap<string, string>,
    private readonly belongsToProject: (file: string) => boolean,
    previous?: ProgramHost,
  ) {
    this.#parsed = previous ? previous.#parsed : new Map<string, Parsed>();
    this.#run = previous ? previous.#run + 1 : 0;
  }

  /** Whether it is the user's to mend, and not part of an installed package. */
  isOwn(file: string): boolean {
    return this.belongsToProject(resolve(file));
  }

  forOptions(options: TS.CompilerOptions): TS.CompilerHost {
    const read = (file: string): string | undefined =>
      this.texts.get(resolve(file)) ?? readText(file);
    const optionsKey = JSON.stringify(options);
    return {
      ...ts.createCompilerHost(options),
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      getCurrentDirectory: () => this.root,
      fileExists: (file) => this.texts.has(resolve(file)) || ts.sys.fileExists(file),
      readFile: read,
      createHash: (text) => ts.sys.createHash!(text),
      getSourceFile: (file, parsing) => {
        const text = read(file);
        if (text === undefined) return undefined;
        const format = typeof parsing === 'object' && parsing.impliedNodeFormat;
        const settings = `${format} ${optionsKey}`;
        const known = this.#parsed.get(file);
        if (known?.settings === settings && known.syntax.text === text) return known.syntax;
        const version = String(this.#run);
        const syntax = Object.assign(ts.createSourceFile(file, text, parsing), { version });
        this.#parsed.set(file, { syntax, settings });
        return syntax;
      },
    };
  }
}
