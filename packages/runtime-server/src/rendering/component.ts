import { runHooks } from '../../../core/src/component/hooks.js';
import { constructLinked, type ComponentLink } from '../../../core/src/component/link.js';
import type { Props } from '../../../core/src/component/props.js';
import { END_MARKER, startMarker } from '../../../core/src/html/markers.js';
import { fillHole, openHole, type Frame } from './frame.js';
import type { Slots, View } from './view.js';

export const NO_SLOTS: Slots = Object.freeze(Object.create(null) as Slots);

/**
 * Renders a component that has hooks or a link, or that is only known at run time. For any other,
 * the compiler writes `new` and the assignments in place.
 */
export function component(
  view: View,
  props: Props,
  slots: Slots,
  out: string,
  frame: Frame,
): string {
  if (!view.usesUid) return mount(view, props, slots, '', out, frame);
  // Around a page and its layouts there is no place for a marker, and each of them occurs once.
  if (frame.rendering.outermost.delete(view)) {
    return mount(view, props, slots, `v-${view.name}`, out, frame);
  }
  const uid = `v${frame.rendering.nextId()}`;
  return mount(view, props, slots, uid, out + startMarker(uid), frame) + END_MARKER;
}

function mount(
  view: View,
  props: Props,
  slots: Slots,
  uid: string,
  out: string,
  outer: Frame,
): string {
  const { rendering, guard } = outer;
  const { container } = rendering;
  const link: ComponentLink | undefined = view.linked
    ? { enclosing: outer.link, uid, props, slots, refs: {}, element: null, emit: () => {} }
    : undefined;
  const self = link ? constructLinked(view.type(), container, link) : container.create(view.type());
  const frame = link ? { ...outer, link } : outer;

  const setProps = (): void => {
    for (const name in props) {
      if (Object.hasOwn(view.props, name)) (self as unknown as Props)[name] = props[name];
    }
  };
  const waiting = runHooks(self as object, container, link, setProps, () => guard.isLive());
  if (!waiting) return view.render(self, out, frame, slots);

  const hole = openHole(out, frame);
  const render = (): void => fillHole(hole, (start) => view.render(self, start, hole, slots));
  rendering.waitFor(waiting.then(render), guard);
  rendering.budget.addHole(out);
  return '';
}
