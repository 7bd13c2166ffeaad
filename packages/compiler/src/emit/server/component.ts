import {
  hasDynamicNames,
  type ComponentNode,
  type DynamicNode,
  type SlotContent,
  type SlotNode,
} from '../../analyse/ir.js';
import { quote } from '../shared/module-writer.js';
import { forwardedSlot } from '../shared/placement.js';
import { propsObject, propsOf } from '../shared/props.js';
import { mark } from '../shared/source-map.js';
import type { ServerEmitter } from './emitter.js';
import type { Output } from './output.js';

export function emitComponent(node: ComponentNode, out: Output, emitter: ServerEmitter): void {
  const { component } = node;
  const { module, program } = emitter;
  const props = propsOf(node, emitter);
  const slots = slotsCode(node.slots, emitter);
  const frame = program.leadsBack(component, emitter.component)
    ? `${mark(node.start)}$$.descend(${quote(component.name)}, ${out.frame})`
    : out.frame;
  if (program.mayWait(component) || program.isLinked(component) || hasDynamicNames(node)) {
    const args = [module.importView(component), propsObject(props), slots, '$out', frame];
    return out.statement(`$out = ${mark(node.start)}$$.component(${args.join(', ')});`);
  }

  // Nothing runs between its construction and its template, so no props object is needed.
  const child = module.unique(component.name);
  const type = module.importType(component);
  const hasDependencies =
    component.info && program.declarations.injection.edgesOf(component.info).length > 0;
  out.statement(
    `const ${child} = ${mark(node.start)}${hasDependencies ? `$frame.rendering.container.create(${type})` : `new ${type}()`};`,
  );
  for (const { name, code } of props) out.statement(`${child}[${quote(name!)}] = ${code};`);
  // In development the call goes through the view, where the template can be replaced.
  const render = program.development
    ? `${module.importView(component)}.render`
    : module.importView(component, 'render');
  out.statement(`$out = ${mark(node.start)}${render}(${child}, $out, ${frame}, ${slots});`);
}

export function emitDynamic(node: DynamicNode, out: Output, emitter: ServerEmitter): void {
  const props = `($literal) => (${propsObject(propsOf(node, emitter))})`;
  const tag = emitter.expression(node.tag);
  out.call(
    `${mark(node.start)}$$.dynamic`,
    emitter.program.hasScopedStyles ? `$$.withStyles(${tag}, ${out.frame})` : tag,
    props,
    slotsCode(node.slots, emitter),
  );
}

export function emitSlot(
  { name, data, children }: SlotNode,
  out: Output,
  emitter: ServerEmitter,
): void {
  const slot = `$slots[${quote(name)}]`;
  out.statement(
    `if (${slot}) $out = ${slot}($out, ${out.frame}${data ? `, ${emitter.value(data)}` : ''});`,
  );
  if (children.length === 0) return;
  out.statement('else {');
  emitter.nodes(children, out);
  out.statement('}');
}

function slotsCode(slots: SlotContent[], emitter: ServerEmitter): string {
  if (slots.length === 0) return '$$.NO_SLOTS';
  const fields = slots.map((slot) => {
    const forwarded = forwardedSlot(slot);
    const conditions = [
      slot.condition && `!!${emitter.expression(slot.condition)}`,
      forwarded && `$slots[${quote(forwarded)}]`,
    ];
    const content = `(${emitter.content(slot.children, slot.variable)})`;
    return `${quote(slot.name)}: ${[...conditions.filter(Boolean), content].join(' && ')}`;
  });
  return `{ ${fields.join(', ')} }`;
}
