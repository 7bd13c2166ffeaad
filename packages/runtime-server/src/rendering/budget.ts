import {
  MAX_RECURSION_DEPTH,
  MAX_RECURSIVE_TAGS,
  recursionError,
} from '../../../core/src/component/recursion.js';
import { PIECE_LENGTH } from './chunks.js';
import type { Guard } from './frame.js';

const MAX_HOLES = 100_000;
/** Few pages are longer, so few pay for flattening their short parts. */
const FLATTEN_FROM = 2 ** 21;
const ANY_TEXT = /^/;

export interface RenderLimits {
  /** Characters of HTML. */
  length: number;
  /** Throws once the deadline has passed. No timer can fire in a render that never pauses. */
  checkDeadline(): void;
}

/**
 * What one render has used. Passing a limit fails the whole render, since the rest of the page
 * would go on past it if an `<ErrorBoundary>` could contain that.
 */
export class Budget {
  #length = 0;
  #holes = 0;
  #recursiveTags = 0;
  #wasTooDeep = false;

  constructor(
    private readonly render: Guard,
    private readonly limits: RenderLimits | undefined,
  ) {}

  /** Counts HTML that is set aside. */
  addHtml(html: string): void {
    this.checkLength((this.#length += html.length));
    if (html.length >= PIECE_LENGTH || this.#length > FLATTEN_FROM) flatten(html);
    this.limits?.checkDeadline();
  }

  /** Counts a part that is filled in later, and the HTML before it. */
  addHole(html: string): void {
    if (++this.#holes > MAX_HOLES) {
      const parts = 'components that wait, <DelayRender>s and <ErrorBoundary>s';
      this.#refuse(new RangeError(`The page has more than ${MAX_HOLES} ${parts}.`));
    }
    this.addHtml(html);
  }

  /** Counts a recursive or dynamic tag that has `depth` such tags around it. */
  addRecursiveTag(name: string, depth: number): void {
    if (depth >= MAX_RECURSION_DEPTH) {
      // One deep thread of comments need not take the page down, but a circle is met at each turn.
      if (this.#wasTooDeep) this.#refuse(recursionError(name, depth));
      this.#wasTooDeep = true;
      throw recursionError(name, depth);
    }
    if (depth > 0 && ++this.#recursiveTags > MAX_RECURSIVE_TAGS) {
      this.#refuse(recursionError(name));
    }
  }

  checkLength(length: number): void {
    const limit = this.limits?.length ?? Infinity;
    if (length <= limit) return;
    this.#refuse(new RangeError(`The page is longer than ${limit} characters (limits.page).`));
  }

  #refuse(error: RangeError): never {
    this.render.fail(error);
    throw error;
  }
}

/**
 * V8 keeps joined strings as a tree many times their size, which every collection would carry
 * until the page is encoded. A match makes it copy them into one, while they are still in cache.
 */
function flatten(html: string): void {
  ANY_TEXT.test(html);
}
