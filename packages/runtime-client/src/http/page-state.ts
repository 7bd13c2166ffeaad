import { STATE_ELEMENT_ID, type PageState } from '../../../core/src/http/transfer.js';

export type { PageState };

/** What the server embedded in the page. Read it once: hydration uses up its `calls`. */
export function readPageState(): PageState {
  // By its tag too, since a visitor's text can give a heading any id.
  const element = document.querySelector(`script#${STATE_ELEMENT_ID}`)!;
  return JSON.parse(element.textContent!) as PageState;
}

/** Ends hydration's use of the server's answers, so that every later call is really sent. */
export function dropTransferredCalls(state: PageState): void {
  state.calls = undefined;
}
