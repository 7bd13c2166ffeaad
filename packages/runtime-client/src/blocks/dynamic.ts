import {
  componentLiterals,
  type LiteralReader,
  type Props,
} from '../../../core/src/component/props.js';
import {
  checkElementName,
  isComponentName,
  refusedTag,
} from '../../../core/src/html/dynamic-tag.js';
import { elementLiterals } from '../../../core/src/html/element-literals.js';
import { isVoidElement } from '../../../core/src/html/elements.js';
import { FILL } from '../../../core/src/html/plan.js';
import { spreadAttributes } from '../../../core/src/html/spread.js';
import { component } from '../components/component.js';
import { mayDescend } from '../components/recursion.js';
import type { Tag, View } from '../components/view.js';
import { listen } from '../dom/events.js';
import { setTextarea } from '../dom/properties.js';
import { clear, type Region } from '../dom/region.js';
import { setSpread } from '../dom/spread.js';
import { close, open, template, type Content } from '../dom/template.js';
import { effect } from '../reactivity/effect.js';
import { currentOwner } from '../reactivity/owner.js';
import { Branch } from './branch.js';

export type DynamicTag = Omit<Tag, 'props'> & {
  props(literal: LiteralReader): Props;
  /** Given with `model`, for when the tag is an element. */
  bindModel?(element: Element): void;
};

/** The components that a name can stand for, each in a chunk of its own. */
export type NameTable = Readonly<Record<string, () => Promise<{ view: View }>>>;

const loaded = new Map<string, View>();

/** Lets dynamic tags find a view without waiting. Views register only in apps that have such tags. */
export function registerView(view: View, name: string): void {
  loaded.set(name, view);
}

export function dynamic(
  place: Region,
  getTag: () => unknown,
  tag: DynamicTag,
  names: NameTable,
  origin?: string,
): void {
  const branch = new Branch(place);
  let shown: unknown = branch;

  const showView = (view: View): void => {
    if (view.document) throw refusedTag(view.name);
    if (!mayDescend(view.name!)) return;
    component(place, view, { ...tag, props: () => tag.props(componentLiterals(view.props)) });
  };

  effect(() => {
    const chosen = getTag() || '';
    if (chosen === shown) return;
    shown = chosen;
    const name = typeof chosen === 'string' ? chosen : ((chosen as { $view?: string }).$view ?? '');
    branch.expect(name, origin);
    branch.show(() => {
      if (!chosen) return clear(place);
      if (name === chosen && !isComponentName(name)) return element(place, name, tag, origin);
      const isNameable = Object.hasOwn(names, name);
      const view = loaded.get(name);
      if (view && (isNameable || name !== chosen)) return showView(view);
      if (!isNameable) throw refusedTag(chosen);

      const owner = currentOwner();
      const arrival = names[name]().then((module) => {
        if (!owner.isDisposed) owner.run(() => showView(module.view));
      });
      owner.load.waitFor(arrival, owner);
    });
  });
}

function element(place: Region, name: string, tag: DynamicTag, origin?: string): void {
  const content: Content | undefined | false = tag.slots?.default;
  checkElementName(name, Boolean(content));
  const isVoid = isVoidElement(name.toLowerCase());
  const found = open(
    place,
    template(isVoid ? `<${name}>` : `<${name}></${name}>`, [[name, FILL]], origin),
  );
  const node = found[1] as HTMLTextAreaElement;

  effect(() => {
    const props = { ...tag.props(elementLiterals), model: null };
    const attributes = spreadAttributes([props], {}, name.includes('-'));
    setSpread(node, attributes, origin);
    if (node.localName === 'textarea' && !tag.bindModel)
      setTextarea(node, attributes.get('value')?.text ?? '', origin);
  });
  if (content && !isVoid) content(found[2] as Region);
  tag.bindModel?.(node);
  for (const [type, handler] of Object.entries(tag.events ?? {})) listen(node, type, handler);
  tag.ref?.(node);
  close(place, found);
}
