import { dropsFirstNewline, isVoidElement } from '../../../../core/src/html/elements.js';
import { FILL, SELECT_STAND_IN, type Step } from '../../../../core/src/html/plan.js';
import {
  isFixed,
  type DocumentNode,
  type ElementNode,
  type Node,
  type TextNode,
} from '../../analyse/ir.js';
import { childrenOf } from '../../link/tables.js';
import { attributesOf, contentValueOf } from '../shared/attributes.js';
import { quote } from '../shared/module-writer.js';
import { fillingBlock, mayStartWithNewline } from '../shared/placement.js';
import { emitAttributes } from './attributes.js';
import { emitControl, textareaValue } from './controls.js';
import type { ClientEmitter } from './emitter.js';
import { emitListeners } from './events.js';
import { Fragment } from './fragment.js';
import { bindText, isBoundText } from './text.js';

export function emitElement(
  element: ElementNode,
  fragment: Fragment,
  emitter: ClientEmitter,
): Step {
  const { name } = element;
  const node = isBound(element) ? fragment.next() : undefined;
  const fixed = attributesOf(element).list.filter((attribute) => typeof attribute === 'string');
  const isStyledSelect = name === 'select' && holdsMoreThanOptions(element);
  const tag = isStyledSelect ? 'object' : name;
  fragment.hasStyledSelect ||= isStyledSelect;
  fragment.html += `<${tag}${isStyledSelect ? ` ${SELECT_STAND_IN}` : ''}${fixed.join('')}>`;
  if (node) emitAttributes(element, node, fragment, emitter);

  const children = shownChildren(element, emitter);
  if (dropsFirstNewline(name) && mayStartWithNewline(children)) fragment.html += '\n';
  const filling = fillingBlock(children, emitter.program);
  if (filling) fragment.statement(emitter.block(filling, fragment.next()));
  const text = soleBoundText(element, children);
  if (text) bindText(text, node!, fragment, emitter);
  const steps = filling ? [FILL] : text ? [] : emitter.siblings(children, fragment);
  if (!isVoidElement(name)) fragment.html += `</${tag}>`;
  if (!node) return name;

  emitControl(element, node, fragment, emitter);
  emitListeners(element, node, fragment, emitter);
  if (element.ref) fragment.statement(`$$.setRef($mount, ${quote(element.ref)}, ${node});`);
  return steps.every((step) => typeof step === 'string') ? [name] : [name, ...steps];
}

export function documentCode(
  { html, head, body }: DocumentNode,
  place: string,
  emitter: ClientEmitter,
): string {
  const roots = new Fragment('');
  for (const element of [html, head, body]) {
    const node = `$${element.name}`;
    emitAttributes(element, node, roots, emitter);
    emitListeners(element, node, roots, emitter);
    if (element.ref) roots.statement(`$$.setRef($mount, ${quote(element.ref)}, ${node});`);
  }
  const bind = `${roots}` ? `, ($html, $head, $body) => {\n${roots}\n}` : '';
  return `$$.documentBlock(${place}, ${emitter.content(head.children)}, ${emitter.content(body.children)}${bind});`;
}

function holdsMoreThanOptions({ children }: ElementNode): boolean {
  return children.some(
    (child) =>
      child.kind === 'element' &&
      (!/^(option|optgroup)$/.test(child.name) || holdsMoreThanOptions(child)),
  );
}

/** The content of a `<template>` is not its text, and a custom element may add children of its own. */
function soleBoundText({ name }: ElementNode, [only, ...others]: Node[]): TextNode | undefined {
  const isSole = only?.kind === 'text' && others.length === 0 && hasWork(only);
  return isSole && !/^template$|-/.test(name) ? only : undefined;
}

/** Whether the element, or anything inside it, has something for the browser to do. */
function isBound(element: ElementNode): boolean {
  const { attributes, refinements, handlers, model, ref } = element;
  const hasValues = attributes.some(
    (attribute) => attribute.kind !== 'named' || !isFixed(attribute.value),
  );
  if (
    hasValues ||
    refinements.length > 0 ||
    handlers.length > 0 ||
    model ||
    ref ||
    contentValueOf(element)
  )
    return true;
  if (
    attributes.some(
      (attribute) => attribute.kind === 'named' && /^(muted|indeterminate)$/.test(attribute.name),
    )
  )
    return true;
  return element.name !== 'noscript' && element.children.some(hasWork);
}

function hasWork(node: Node): boolean {
  if (node.kind === 'text') return isBoundText(node);
  return node.kind !== 'element' || isBound(node);
}

function shownChildren(element: ElementNode, { program }: ClientEmitter): Node[] {
  // Where scripts run, `<noscript>` shows nothing, and cloning its content would load its images.
  return element.name === 'noscript' || textareaValue(element) ? [] : childrenOf(element, program);
}
