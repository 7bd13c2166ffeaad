import { dropsFirstNewline, isVoidElement } from '../../../../core/src/html/elements.js';
import {
  hasDynamicNames,
  isFixed,
  type DocumentNode,
  type ElementNode,
  type Node,
  type TextNode,
  type Value,
} from '../../analyse/ir.js';
import { childrenOf } from '../../link/tables.js';
import {
  attributeHasCalls,
  attributesOf,
  attributeText,
  contentValueOf,
  formatOf,
  spreadCode,
  type BoundAttribute,
} from '../shared/attributes.js';
import { hasCalls, type Emitter } from '../shared/expressions.js';
import { quote } from '../shared/module-writer.js';
import { mayStartWithNewline } from '../shared/placement.js';
import { emitListeners } from './events.js';
import { FILL, Fragment, origin, type Step } from './fragment.js';
import { bindText, blockCode, contentCode, emitSiblings, fillingBlock } from './nodes.js';

/** The attribute gives only their first state, so the property must follow too. */
const STATES = /^(input (value|checked|indeterminate)|option selected|(audio|video) muted)$/;

export function emitElement(element: ElementNode, fragment: Fragment, emitter: Emitter): Step {
  const { name } = element;
  const node = isBound(element) ? fragment.next() : undefined;
  const fixed = attributesOf(element).list.filter((attribute) => typeof attribute === 'string');
  fragment.html += `<${name}${fixed.join('')}>`;
  if (node) emitAttributes(element, node, fragment, emitter);

  const children = shownChildren(element, emitter);
  if (dropsFirstNewline(name) && mayStartWithNewline(children)) fragment.html += '\n';
  const filling = fillingBlock(children, emitter);
  if (filling) fragment.statement(blockCode(filling, fragment.next(), emitter));
  const text = soleBoundText(element, children);
  if (text) bindText(text, node!, fragment, emitter);
  const steps = filling ? [FILL] : text ? [] : emitSiblings(children, fragment, emitter);
  if (!isVoidElement(name)) fragment.html += `</${name}>`;
  if (!node) return name;

  emitControl(element, node, fragment, emitter);
  emitListeners(element, node, fragment, emitter);
  if (element.ref) fragment.statement(`$$.setRef($mount, ${quote(element.ref)}, ${node});`);
  return steps.every((step) => typeof step === 'string') ? [name] : [name, ...steps];
}

export function documentCode(
  { html, head, body }: DocumentNode,
  place: string,
  emitter: Emitter,
): string {
  const roots = new Fragment('');
  for (const element of [html, head, body]) {
    const node = `$${element.name}`;
    emitAttributes(element, node, roots, emitter);
    emitListeners(element, node, roots, emitter);
    if (element.ref) roots.statement(`$$.setRef($mount, ${quote(element.ref)}, ${node});`);
  }
  const bind = `${roots}` ? `, ($html, $head, $body) => {\n${roots}\n}` : '';
  return `$$.documentBlock(${place}, ${contentCode(head.children, emitter)}, ${contentCode(body.children, emitter)}${bind});`;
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
  if (node.kind === 'text') return node.parts.some((part) => typeof part !== 'string');
  return node.kind !== 'element' || isBound(node);
}

function shownChildren(element: ElementNode, { program }: Emitter): Node[] {
  // Where scripts run, `<noscript>` shows nothing, and cloning its content would load its images.
  return element.name === 'noscript' || textareaValue(element) ? [] : childrenOf(element, program);
}

function textareaValue(element: ElementNode): Value | undefined {
  if (element.name !== 'textarea') return undefined;
  const [content] = element.children;
  return (
    contentValueOf(element) ??
    (content?.kind === 'text' && hasWork(content)
      ? { kind: 'parts', parts: content.parts }
      : undefined)
  );
}

function emitAttributes(
  element: ElementNode,
  node: string,
  fragment: Fragment,
  emitter: Emitter,
): void {
  const { list, isSpread } = attributesOf(element);
  if (isSpread)
    return fragment.update(
      `$$.setSpread(${node}, ${spreadCode(element, emitter)}${origin(element.start, emitter)})`,
      true,
    );

  // A clone takes neither of these from its attribute.
  for (const name of ['muted', 'indeterminate']) {
    const isFixedOn = list.some(
      (attribute) => typeof attribute === 'string' && attribute.split('=')[0] === ` ${name}`,
    );
    if (isFixedOn && STATES.test(`${element.name} ${name}`))
      fragment.setUp(`${node}.${name} = true;`);
  }
  // An input fits its value to its type and bounds, so those come first.
  const bound = list.filter((attribute) => typeof attribute !== 'string');
  for (const attribute of bound.sort(
    (a, b) => Number(a.name === 'value') - Number(b.name === 'value'),
  )) {
    fragment.update(
      attributeUpdate(element, attribute, node, emitter),
      attributeHasCalls(attribute),
    );
  }
}

function attributeUpdate(
  element: ElementNode,
  attribute: BoundAttribute,
  node: string,
  emitter: Emitter,
): string {
  const { name, value, refinements, start } = attribute;
  const call = (setter: string, given: string): string =>
    `$$.${setter}(${node}, ${quote(name)}, ${given}${origin(start, emitter)})`;
  if (element.name.includes('-') && value && refinements.length === 0)
    return call('setCustom', `${emitter.value(value)}, $$.${formatOf(element, attribute)}`);

  const isChoice = name === 'value' && (element.name === 'option' || element.model);
  const text = attributeText(element, attribute, emitter, (code) =>
    isChoice ? `$$.setChoice(${node}, ${code})` : code,
  );
  return call(STATES.test(`${element.name} ${name}`) ? 'setState' : 'setAttribute', text);
}

function emitControl(
  element: ElementNode,
  node: string,
  fragment: Fragment,
  emitter: Emitter,
): void {
  const value = element.name === 'select' ? contentValueOf(element) : textareaValue(element);
  const binder = element.name === 'select' ? 'modelSelect' : 'modelInput';
  const where = origin(element.start, emitter);
  if (element.model) {
    const model = emitter.expression(element.model);
    fragment.statement(
      `$$.${binder}(${node}, () => ${model}, ($value) => { ${model} = $value; }${where});`,
    );
  } else if (element.name === 'select') {
    if (value)
      fragment.statement(
        `$$.modelSelect(${node}, () => ${emitter.value(value)}, undefined${where});`,
      );
    else if (hasDynamicNames(element)) fragment.statement(`$$.selectFromSpread(${node}${where});`);
  } else if (value) {
    fragment.update(
      `$$.setTextarea(${node}, $$.toText(${emitter.value(value)})${where})`,
      hasCalls(value),
    );
  } else if (
    element.name === 'textarea' &&
    hasDynamicNames(element) &&
    element.children.length === 0
  ) {
    fragment.statement(`$$.textareaFromSpread(${node}${where});`);
  }
}
