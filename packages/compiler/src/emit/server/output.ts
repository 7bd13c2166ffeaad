import { quote } from '../shared/module-writer.js';

/** The statements of a render function. HTML that follows on is added to `$out` in one go. */
export class Output {
  readonly #statements: string[] = [];
  #terms: string[] = [];
  #html = '';

  /** `frame` is the variable that holds the current frame. */
  constructor(public frame: string = '$frame') {}

  html(html: string): void {
    this.#html += html;
  }

  /** Adds code that gives a string of HTML. */
  term(code: string): void {
    this.#endHtml();
    this.#terms.push(code);
  }

  statement(code: string): void {
    this.#endTerms();
    this.#statements.push(code);
  }

  /** Calls a function that takes `$out` and the frame as its last arguments. */
  call(callee: string, ...args: string[]): void {
    this.statement(`$out = ${callee}(${[...args, '$out', this.frame].join(', ')});`);
  }

  toString(): string {
    this.#endTerms();
    return this.#statements.join('\n');
  }

  #endHtml(): void {
    if (this.#html) this.#terms.push(quote(this.#html));
    this.#html = '';
  }

  #endTerms(): void {
    this.#endHtml();
    if (this.#terms.length > 0) this.#statements.push(`$out += ${this.#terms.join(' + ')};`);
    this.#terms = [];
  }
}
