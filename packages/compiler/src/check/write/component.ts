import type { ComponentNode, DynamicNode, SlotContent } from '../../analyse/ir.js';
import { writeAttribute, writeBindings } from './bindings.js';
import { variableName, writeExpression, writeTyped, writeUse } from './expressions.js';
import { writeAssignment } from './model.js';
import { writeInstance, writeProps } from './props.js';
import { writeApart, type Scope } from './scope.js';
import { valueOf } from './types.js';

/** `emitEvent` takes any value, so nothing is known of a component's events. */
const anyEvent = (): string => 'any';

export function writeComponent(node: ComponentNode, scope: Scope): void {
  const { code } = scope;
  const { component, model, start } = node;
  const instance = `$component${start}`;
  code.write(`{ const ${instance} = `, start);
  writeInstance(node, scope);
  code.write(';\n');

  writeProps(node, instance, scope);
  writeBindings(node, `typeof ${instance}`, anyEvent, scope);
  if (model && component.props.has('model')) {
    const fix = `Give it the type that model has in ${component.name}.`;
    writeAssignment(model, { what: `<${component.name}>`, offset: model.start, fix }, scope, () =>
      code.write(`$viewi.defined(${instance}.model)`),
    );
  }
  for (const slot of node.slots)
    writeSlotContent(slot, () => scope.slotData(component, slot.name, instance, scope), scope);
  code.write('}\n');
}

export function writeDynamic(node: DynamicNode, scope: Scope): void {
  const { tag, model } = node;
  writeTyped('$viewi.Tag', { code: 'type_tag', offset: tag.start }, scope, () =>
    writeExpression(tag, scope),
  );
  for (const attribute of node.attributes) writeAttribute(attribute, scope);
  writeBindings(node, 'any', anyEvent, scope);
  if (model) writeUse(model, scope);
  for (const slot of node.slots) writeSlotContent(slot, () => valueOf('any'), scope);
}

/** `data` gives an expression for what the slot hands out. */
export function writeSlotContent(slot: SlotContent, data: () => string, scope: Scope): void {
  const { code } = scope;
  const { variable, condition, children } = slot;
  writeApart(scope, () => {
    // The condition is read before the slot has any data.
    if (condition) {
      code.write('if (!');
      writeExpression(condition, scope);
      code.write(') throw 0;\n');
    }
    if (variable) code.write(`const ${variableName(variable)} = ${data()};\n`, slot.start);
    const guards = condition ? [...scope.guards, { condition, holds: true }] : scope.guards;
    scope.writeNodes(children, { ...scope, guards });
  });
}
