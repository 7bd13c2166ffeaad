import type { DiagnosticCode } from '../diagnostics/catalogue/index.js';
import type { Details } from '../diagnostics/diagnostic.js';
import type { Source } from '../source/source.js';

/** What an error in a stretch of generated code means for the template. */
export interface Blame {
  code: DiagnosticCode;
  offset: number;
  details?: Details;
}

/** A stretch of generated code, which lasts until the next. */
export interface Segment {
  /** Its place in the generated code. */
  at: number;
  /** `undefined` where errors do not count, since the same code is checked elsewhere. */
  blame: Blame | undefined;
  /** It is the template's own text, so places within it match too. */
  isVerbatim: boolean;
}

/** Generated TypeScript that remembers where in a template each part came from. */
export class Code {
  text: string = '';
  readonly #segments: Segment[] = [];
  #offset = 0;
  #override: { blame: Blame | undefined } | undefined;

  constructor(readonly source: Source) {}

  /** Code that stands for what is at `offset`, or else for the place that was written last. */
  write(text: string, offset: number = this.#offset): void {
    this.#add(text, offset, false);
  }

  copy(text: string, offset: number): void {
    this.#add(text, offset, true);
  }

  /** Any error in what `write` writes is this one. */
  blaming(blame: Blame | undefined, write: () => void): void {
    const outer = this.#override;
    this.#override = outer && !outer.blame ? outer : { blame };
    write();
    this.#override = outer;
  }

  muted(write: () => void): void {
    this.blaming(undefined, write);
  }

  blameAt(position: number): Blame | undefined {
    const { at, blame, isVerbatim } = this.#segments.findLast((segment) => segment.at <= position)!;
    return blame && isVerbatim ? { ...blame, offset: blame.offset + position - at } : blame;
  }

  #add(text: string, offset: number, isVerbatim: boolean): void {
    const at = this.text.length;
    this.#segments.push(
      this.#override
        ? { at, blame: this.#override.blame, isVerbatim: false }
        : { at, blame: { code: 'type_expression', offset }, isVerbatim },
    );
    this.text += text;
    this.#offset = offset;
  }
}
