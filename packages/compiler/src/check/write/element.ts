import type { ElementNode, Handler } from '../../analyse/ir.js';
import { quote } from '../../emit/shared/module-writer.js';
import { writeAttribute, writeBindings } from './bindings.js';
import { writeModel, writeOption } from './model.js';
import type { Scope } from './scope.js';
import { elementType } from './types.js';

export function writeElement(element: ElementNode, scope: Scope): void {
  const type = elementType(element, scope);
  for (const attribute of element.attributes) writeAttribute(attribute, scope);
  writeBindings(element, type, (handler) => eventType(handler, element, type), scope);
  if (element.model) writeModel(element, element.model, scope);
  if (element.name === 'option' && scope.select) writeOption(element, scope.select, scope);
  const isSelect = element.name === 'select' && element.model;
  scope.writeNodes(element.children, isSelect ? { ...scope, select: element } : scope);
}

function eventType(handler: Handler, element: ElementNode, type: string): string {
  const target = isOwnTarget(handler, element) ? `; target: ${type}` : '';
  return `$viewi.EventOf<${quote(handler.event)}> & { currentTarget: ${type}${target} }`;
}

/** Whether the event cannot have come from an element inside. */
function isOwnTarget({ event, modifiers }: Handler, { name }: ElementNode): boolean {
  if (modifiers.includes('self') || /^(input|textarea|img|video|audio)$/.test(name)) return true;
  if (name === 'select') return event === 'input' || event === 'change';
  if (name === 'form') return event === 'submit' || event === 'reset';
  return /^(scroll|toggle|close|focus|blur)$/.test(event) && !modifiers.includes('capture');
}
