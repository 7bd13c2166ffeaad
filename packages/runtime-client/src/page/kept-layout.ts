import type { Outlet } from '../blocks/slot.js';
import type { Mount } from '../components/mount.js';
import type { Tag } from '../components/view.js';
import { moveInto, offscreen } from '../dom/region.js';
import { Owner } from '../reactivity/owner.js';

export interface LayoutChange {
  commit(): void;
  discard(): void;
}

/** The slots that a layout shows. */
export class Outlets extends Set<Outlet> {
  /** An `<ErrorBoundary>` has put its fallback in the place of one, and will never take it back. */
  hasLostOne = false;

  override delete(outlet: Outlet): boolean {
    for (let owner: Owner | undefined = outlet.branch.parent; owner; owner = owner.parent) {
      // Only a failure ends a boundary's content before the boundary itself.
      if (owner.onError && owner.isDisposed && !owner.parent?.isDisposed) this.hasLostOne = true;
    }
    return super.delete(outlet);
  }
}

/** Whether a layout can go on into the next page. */
export function canKeep(layout: Mount): boolean {
  return !layout.view.isScoped && !(layout.outlets as Outlets).hasLostOne;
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
