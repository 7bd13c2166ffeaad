import type { Region } from '../dom/region.js';
import type { Content } from '../dom/template.js';
import { effect } from '../reactivity/effect.js';
import { Branch } from './branch.js';

/** `choose` gives the index of the branch to show, or one past the last for none. */
export function ifBlock(
  place: Region,
  choose: () => number,
  branches: Content[],
  origin?: string,
): void {
  const branch = new Branch(place);
  effect(() => {
    const index = choose();
    branch.expect(index, origin);
    branch.show(branches[index]);
  });
}
