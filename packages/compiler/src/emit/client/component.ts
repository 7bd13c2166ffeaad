import {
  findAttribute,
  isFixed,
  type ComponentNode,
  type DynamicNode,
  type SlotContent,
  type SlotNode,
} from '../../analyse/ir.js';
import { objectCode, quote, VIEW_PREFIX } from '../shared/module-writer.js';
import { forwardedSlot } from '../shared/placement.js';
import { propsObject, propsOf, type PropCode } from '../shared/props.js';
import { mark } from '../shared/source-map.js';
import type { ClientEmitter } from './emitter.js';
import { handlersByEvent } from './events.js';
import { origin } from './fragment.js';

export const NAMES_MODULE = 'viewi:names';

export function componentCode(node: ComponentNode, place: string, emitter: ClientEmitter): string {
  const code = (node.hydrate ? dormantCode : mountCode)(node, place, emitter);
  if (!emitter.program.leadsBack(node.component, emitter.component)) return code;
  return `if (${mark(node.start)}$$.mayDescend(${quote(node.component.name)})) {\n${code}\n}`;
}

function mountCode(node: ComponentNode, place: string, emitter: ClientEmitter): string {
  const view = emitter.module.importView(node.component);
  return withTag(
    node,
    emitter,
    (tag) => `${mark(node.start)}$$.component(${place}, ${view}, ${tag});`,
  );
}

function dormantCode(node: ComponentNode, place: string, emitter: ClientEmitter): string {
  const trigger = node.hydrate === 'visible' ? '$$.whenVisible' : '$$.whenIdle';
  // In development every view is at hand, so that its template can be replaced.
  const loadView = emitter.program.development
    ? `async () => ({ view: ${emitter.module.importView(node.component)} })`
    : `() => import(${quote(VIEW_PREFIX + node.component.name)})`;
  return withTag(node, emitter, (tag) => `$$.dormant(${place}, ${trigger}, ${loadView}, ${tag});`);
}

export function dynamicCode(node: DynamicNode, place: string, emitter: ClientEmitter): string {
  const names = node.mayBeName ? emitter.module.import(NAMES_MODULE, 'names') : '{}';
  const block = emitter.program.hasScopedStyles ? 'styledDynamic' : 'dynamic';
  const choice = `() => ${emitter.expression(node.tag)}`;
  return withTag(
    node,
    emitter,
    (tag) => `$$.${block}(${place}, ${choice}, ${tag}, ${names}${origin(node.start, emitter)});`,
  );
}

export function slotCode(
  { name, data, children }: SlotNode,
  place: string,
  emitter: ClientEmitter,
): string {
  const fallback = children.length > 0 ? emitter.content(children) : 'undefined';
  const rest = data
    ? `, ${fallback}, () => ${emitter.value(data)}`
    : children.length > 0
      ? `, ${fallback}`
      : '';
  return `$$.slot(${place}, $mount, ${quote(name)}${rest});`;
}

function withTag(
  node: ComponentNode | DynamicNode,
  emitter: ClientEmitter,
  use: (tag: string) => string,
): string {
  const declarations: string[] = [];
  const props = propsOf(node, emitter).map((prop) => isolate(prop, node, declarations, emitter));
  const target = node.model && emitter.expression(node.model);
  const model: [string, string][] = target
    ? [['model', `($value, $sender) => { ${target} = $value; $$.restoreModel($sender); }`]]
    : [];
  const events = handlersByEvent(node.handlers, emitter, model).map(
    ([event, code]) => `${quote(event)}: ${code}`,
  );
  const slots = node.slots.map((slot) => slotField(slot, declarations, emitter));
  const tag = objectCode({
    props:
      node.kind === 'dynamic'
        ? `($literal) => (${propsObject(props)})`
        : props.length > 0 && `() => (${propsObject(props)})`,
    slots: slots.length > 0 && `{ ${slots.join(', ')} }`,
    events: events.length > 0 && `{ ${events.join(', ')} }`,
    bindModel:
      node.kind === 'dynamic' &&
      target &&
      `($element) => $$.modelControl($element, () => ${target}, ($value) => { ${target} = $value; }${origin(node.start, emitter)})`,
    ref: node.ref && `($target) => $$.setRef($mount, ${quote(node.ref)}, $target)`,
    site: emitter.program.development && `[$mount, ${node.start}]`,
  });
  return [...declarations, use(tag)].join('\n');
}

/**
 * A tag's props are worked out together. One that makes a new value each time gets an effect of its
 * own, or a change to any other would seem a change to it too.
 */
function isolate(
  prop: PropCode,
  node: ComponentNode | DynamicNode,
  declarations: string[],
  emitter: ClientEmitter,
): PropCode {
  const bound = node.attributes.filter((other) => other.kind !== 'named' || !isFixed(other.value));
  const value = prop.name === undefined ? undefined : findAttribute(node, prop.name)?.value;
  const isAlone = bound.length + node.refinements.length + Number(Boolean(node.model)) < 2;
  if (node.kind === 'dynamic' || isAlone || value?.kind !== 'expression') return prop;
  const { pieces, hasCalls } = value.expression;
  if (
    !hasCalls &&
    !pieces.some((piece) => piece.kind === 'code' && /[[{/]|=>|\bfunction\b/.test(piece.text))
  )
    return prop;
  const name = emitter.module.unique('prop');
  declarations.push(`const ${name} = $$.follow(() => ${prop.code});`);
  return { ...prop, code: `$$.read(${name})` };
}

/** A slot that is not always given is a getter, over content that keeps its identity. */
function slotField(slot: SlotContent, declarations: string[], emitter: ClientEmitter): string {
  const content = emitter.content(slot.children, slot.variable ? [slot.variable] : []);
  const forwarded = forwardedSlot(slot);
  const conditions = [
    slot.condition && `!!${emitter.expression(slot.condition)}`,
    forwarded && `$mount.slots[${quote(forwarded)}]`,
  ].filter(Boolean);
  if (conditions.length === 0) return `${quote(slot.name)}: ${content}`;
  const name = emitter.module.unique('content');
  declarations.push(`const ${name} = ${content};`);
  return `get ${quote(slot.name)}() { return ${[...conditions, name].join(' && ')}; }`;
}
