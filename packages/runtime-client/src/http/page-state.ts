import { STATE_ELEMENT_ID, type PageState } from '../../../core/src/http/transfer.js';

export type { PageState };

/** What the server embedded in the page. Read it once: hydration uses up its `calls`. */
export function readPageState(): PageState {
  // By its tag too, since a visitor's text can give a heading any id.
  const element = document.querySelector(`script#${STATE_ELEMENT_ID}`)!;
  return JSON.parse(element.textContent!) as PageState;
}

let unused: { state: PageState; calls: PageState['calls'] } | undefined;
let users = 0;

/** Ends hydration's use of the server's answers, so that every later call is really sent. */
export function dropTransferredCalls(state: PageState): void {
  unused = { state, calls: state.calls };
  state.calls = undefined;
}

/** Lends the answers that hydration left over to a component that hydrates later. */
export async function withUnusedCalls(hydrate: () => Promise<void>): Promise<void> {
  const lent = unused;
  if (lent) lent.state.calls = lent.calls;
  users++;
  try {
    await hydrate();
  } finally {
    if (--users === 0 && lent) lent.state.calls = undefined;
  }
}
