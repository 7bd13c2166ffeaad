import type { Branch } from '../blocks/branch.js';
import { Mount } from '../components/mount.js';
import type { Tag } from '../components/view.js';
import { moveInto, offscreen } from '../dom/region.js';
import { Owner } from '../reactivity/owner.js';

export interface LayoutChange {
  commit(): void;
  discard(): void;
}

/** Whether a layout can go on into the next page. */
export function canKeep(layout: Mount): boolean {
  return !!layout.outlets && !layout.view.isScoped;
}

/**
 * Ends the content of an `<ErrorBoundary>` that has failed. A layout that loses a slot with it has
 * nowhere to put the next page, so it will not be kept.
 */
export function disposeFailed(content: Branch): void {
  const counts = new Map<Mount, number | undefined>();
  for (let owner: Owner | undefined = content.parent; owner; owner = owner.parent) {
    if (owner instanceof Mount) counts.set(owner, owner.outlets?.size);
  }
  content.dispose();
  for (const [mount, count] of counts) {
    if (mount.outlets?.size !== count) mount.outlets = undefined;
  }
}

/** Renders the next page's content for each slot that `layout` shows, outside the document. */
export function prepareLayout(layout: Mount, tag: Tag, page: Mount): LayoutChange {
  const previousPage = layout.parent;
  // The new content must find what the new page provides.
  layout.parent = page;

  const staged = [...layout.outlets!].flatMap(({ name, branch, data }) => {
    const content = tag.slots?.[name];
    if (!content) return [];
    const place = offscreen(branch.place);
    const owner = new Owner(branch.parent, page.load);
    // Until it is shown, a failure is the navigation's, and must not trip a boundary in view.
    owner.onError = (error) => page.fail(error);
    owner.run(() => content(place, data as never));
    return [{ branch, content, place, owner }];
  });

  return {
    commit() {
      for (const { branch, content, place, owner } of staged) {
        if (branch.parent.isDisposed) {
          owner.dispose();
          continue;
        }
        owner.onError = undefined;
        branch.dispose();
        moveInto(place, branch.place);
        branch.content = content;
        branch.owner = owner;
      }
      layout.setTag(tag);
    },
    discard() {
      if (layout.parent === page) layout.parent = previousPage;
      for (const { owner } of staged) owner.dispose();
    },
  };
}
