import { isThenable, type Hooks } from '../../../core/src/component/hooks.js';
import { constructLinked, type ComponentLink } from '../../../core/src/component/link.js';
import type { Props } from '../../../core/src/component/props.js';
import type { Outlet } from '../blocks/slot.js';
import { hooks } from '../development/hooks.js';
import { firstIn, nodesIn, type Region } from '../dom/region.js';
import { whenShown } from '../page/load.js';
import { cell, observeWith, read, untrack, write, type Cell } from '../reactivity/cell.js';
import { effect } from '../reactivity/effect.js';
import { Owner, type Disposable } from '../reactivity/owner.js';
import type { Slots, Tag, View } from './view.js';

let lastUid = 0;

/** A component in the page: its instance, what its tag gives it, and what its template made. */
export class Mount extends Owner implements ComponentLink {
  instance!: Hooks & Props;
  provided: Map<unknown, unknown> | undefined;
  /** Set on a page and its layouts, to take over the tag that is their whole template. */
  mountLayout: ((view: View, tag: Tag) => void) | undefined;
  /** Set by watchers that wait for the props. */
  onProps: (() => void) | undefined;
  /** Kept on layouts only. */
  outlets: Set<Outlet> | undefined;

  readonly #tag: Cell<Tag>;
  readonly #props = cell<Props>({});
  /** What each field held before a prop set it, for when the prop is no longer given. */
  #defaults: Map<string, unknown> | undefined;
  #refs: Props | undefined;
  #binding: Disposable | undefined;
  #shown: Region | Node | null | undefined;
  #uid: string | undefined;

  constructor(
    parent: Owner,
    readonly view: View,
    tag: Tag,
    uid?: string,
  ) {
    super(parent);
    this.#tag = cell(tag);
    this.#uid = uid;
  }

  get enclosing(): Mount | undefined {
    let owner = this.parent;
    while (owner && !(owner instanceof Mount)) owner = owner.parent;
    return owner;
  }

  get uid(): string {
    return (this.#uid ??= `c${++lastUid}`);
  }

  get refs(): Props {
    return (this.#refs ??= {});
  }

  get hasProps(): boolean {
    return this.#binding !== undefined;
  }

  get props(): Props {
    return read(this.#props);
  }

  get slots(): Slots {
    return read(this.#tag).slots ?? {};
  }

  get element(): Node | null {
    const shown = this.#shown;
    if (!shown || 'nodeType' in shown) return shown ?? null;
    return nodesIn(shown).find((node) => node.nodeType === 1) ?? null;
  }

  emit(name: string, value: unknown): void {
    const { events } = this.#tag.value;
    if (!this.isDisposed && events && Object.hasOwn(events, name))
      untrack(() => events[name](value, this));
  }

  /** Makes the instance, runs its hooks and renders it. */
  start(place: Region): void {
    this.run(() => {
      const { container } = this.load.session;
      const { type, start } = this.view;
      this.instance = constructLinked(type(), container, this) as unknown as Hooks & Props;
      const tag = this.#tag;
      if (start)
        return start(
          this,
          () => this.setTag(tag.value),
          () => this.#render(place),
        );
      this.setTag(tag.value);
      this.#render(place);
    });
  }

  #render(place: Region): void {
    if (this.isDisposed) return;
    if (VIEWI_DEV && hooks.render) hooks.render(this, place);
    else this.view.render(place, this.instance, this);
    this.#shown = this.view.isElement ? firstIn(place) : place;
    if (this.instance.rendered) whenShown(() => this.#call('rendered'));
  }

  /** Sets the props of `tag`, and keeps them live. Without `isFirst`, only those that differ. */
  setTag(tag: Tag, isFirst = true): void {
    write(this.#tag, tag);
    this.#binding?.dispose();
    // A layout gets a tag from each page, and must not hold on to the earlier ones.
    const owner = this.outlets || VIEWI_DEV ? new Owner(this) : this;
    const props = effect(() => {
      const values = tag.props?.() ?? {};
      observeWith(undefined);
      this.#assign(values, isFirst);
      isFirst = false;
    }, owner);
    this.#binding = owner === this ? props : owner;
    if (tag.ref) owner.run(() => tag.ref!(this.instance));
    this.onProps?.();
  }

  override dispose(): void {
    if (this.isDisposed) return;
    if (this.instance?.destroy) this.run(() => this.#call('destroy'));
    super.dispose();
    this.#binding?.dispose();
  }

  /** A prop that has not changed is left alone, so the component may change its own field. */
  #assign(props: Props, isFirst: boolean): void {
    const { instance } = this;
    const declared = this.view.props;
    const before = this.#props.value;
    // Only a spread, a kept layout's next tag or an edited template can take a prop away.
    const defaults =
      declared || this.outlets || VIEWI_DEV
        ? (this.#defaults ??= new Map<string, unknown>())
        : undefined;
    defaults?.forEach((value, name) => {
      if (name in before && !(name in props)) instance[name] = value;
    });
    for (const name in props) {
      if (declared && !Object.hasOwn(declared, name)) continue;
      if (defaults && !defaults.has(name)) defaults.set(name, instance[name]);
      if (isFirst || !(name in before) || !Object.is(before[name], props[name]))
        instance[name] = props[name];
    }
    write(this.#props, props);
  }

  #call(hook: 'rendered' | 'destroy'): void {
    const result = this.instance[hook]!();
    if (isThenable(result)) result.then(undefined, (error) => this.fail(error));
  }
}
