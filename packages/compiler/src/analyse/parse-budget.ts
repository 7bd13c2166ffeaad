import { ts, type TS } from '../typescript.js';

/** With no more brackets than this, the parser cannot backtrack for long. */
const FEW_BRACKETS = 12;

/**
 * `undefined` for code that would take too long. TypeScript's parser tries several readings of each
 * bracket, which takes exponential time on input such as `a<(b=a<(b=…`, and it cannot be stopped.
 */
export function parseWithinBudget(text: string): TS.SourceFile | undefined {
  const parse = (input: unknown): TS.SourceFile =>
    ts.createSourceFile('template.ts', input as string, ts.ScriptTarget.Latest, true);
  try {
    if ((text.match(/[([{<?]/g)?.length ?? 0) > FEW_BRACKETS) parse(new MeteredText(text));
    return parse(text);
  } catch (error) {
    // The budget ran out, or the stack did.
    if (!(error instanceof RangeError)) throw error;
    // The parser forgets what it has tried only at the end of a file.
    parse('');
    return undefined;
  }
}

/** Text that throws once it has been read many times over. */
class MeteredText extends String {
  #readsLeft: number;

  constructor(private readonly text: string) {
    super(text);
    this.#readsLeft = 10_000 + 50 * text.length;
  }

  override codePointAt(index: number): number | undefined {
    if (this.#readsLeft-- === 0) throw new RangeError('The code was read too often.');
    return this.text.codePointAt(index);
  }
}
