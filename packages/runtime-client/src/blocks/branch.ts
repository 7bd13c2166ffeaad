import { labelOf } from '../dom/markers.js';
import { warnBranch } from '../dom/mismatch.js';
import { clear, type Region } from '../dom/region.js';
import type { Content } from '../dom/template.js';
import { currentOwner, Owner, type Disposable } from '../reactivity/owner.js';

/** A region that shows one content at a time. */
export class Branch implements Disposable {
  content: Content | undefined | false;
  owner: Owner | undefined;

  constructor(
    readonly place: Region,
    readonly parent: Owner = currentOwner(),
  ) {
    parent.own(this);
  }

  /** Drops the server's nodes if its label says that they are something else. */
  expect(label: string | number, origin?: string): void {
    if (!this.place.isServerMade || labelOf(this.place) === `${label}`) return;
    if (VIEWI_DEV) warnBranch(origin, this.place, label);
    clear(this.place);
  }

  show(content: Content | undefined | false, variable?: unknown): void {
    if (this.owner && content === this.content) return;
    const { place } = this;
    this.dispose();
    if (this.owner || !content) clear(place);
    this.content = content;
    this.owner = new Owner(this.parent);
    if (content) this.owner.run(() => content(place, variable as never));
  }

  dispose(): void {
    this.owner?.dispose();
  }
}
