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
import { dropsFirstNewline, isVoidElement } from '../../../core/src/html/elements.js';
import { END_MARKER, startMarker } from '../../../core/src/html/markers.js';
import { spreadAttributes } from '../../../core/src/html/spread.js';
import { component } from './component.js';
import { insideSelect, withInputModel } from './controls.js';
import { attributes, escapeText } from './escape.js';
import { descend, type Frame } from './frame.js';
import type { Slots } from './view.js';

/** `<{tag}>`: an element name, a component name or a component class. */
export function dynamic(
  tag: unknown,
  props: (literal: LiteralReader) => Props,
  slots: Slots,
  out: string,
  frame: Frame,
): string {
  if (!tag) return out + startMarker() + END_MARKER;
  if (typeof tag === 'string' && !isComponentName(tag)) {
    checkElementName(tag, Boolean(slots.default));
    return element(tag, props(elementLiterals), slots, out + startMarker(tag), frame) + END_MARKER;
  }
  const { byName, byClass } = frame.rendering.views;
  const view = typeof tag === 'string' ? byName.get(tag) : byClass.get(tag);
  if (!view || view.isDocument) throw refusedTag(tag);
  const values = props(componentLiterals(view.props));
  const label = typeof tag === 'string' ? tag : view.name;
  const inside = descend(label, frame);
  return component(view, values, slots, out + startMarker(label), inside) + END_MARKER;
}

function element(name: string, props: Props, slots: Slots, out: string, frame: Frame): string {
  const spread = spreadAttributes([{ ...props, model: null }], {}, name.includes('-'));
  const lowerCase = name.toLowerCase();
  const hasModel = 'model' in props;
  if (hasModel && lowerCase === 'input') withInputModel(spread, props.model);
  out += `<${name}${attributes(spread)}>`;
  if (isVoidElement(lowerCase)) return out;
  if (dropsFirstNewline(lowerCase)) out += '\n';
  if (lowerCase === 'textarea')
    out += escapeText(hasModel ? props.model : spread.get('value')?.text);
  const inside = hasModel && lowerCase === 'select' ? insideSelect(frame, props.model) : frame;
  return `${slots.default ? slots.default(out, inside) : out}</${name}>`;
}
