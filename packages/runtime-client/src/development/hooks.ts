import type { Mount } from '../components/mount.js';
import type { Tag, View } from '../components/view.js';
import type { Region } from '../dom/region.js';
import type { Owner } from '../reactivity/owner.js';

interface Hooks {
  /** Takes over making a component for its tag. */
  mount?(owner: Owner, view: View, tag: Tag, place: Region, uid: string | undefined): void;
  /** Takes over running a component's template. */
  render?(mount: Mount, place: Region): void;
  /** Hears of a component that will hydrate later. `wake` has it do so now. */
  sleeps?(wake: () => Promise<void>): void;
  /** The view of the component that a tag made before its template was replaced. */
  viewBefore?(tag: Tag): View | undefined;
  /** Hears of an error that the runtime has caught and logged. */
  failed?(error: unknown): void;
}

/** Where `viewi watch` steps into the runtime. Every use is behind `VIEWI_DEV`. */
export const hooks: Hooks = {};
