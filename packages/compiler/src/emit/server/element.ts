import { dropsFirstNewline, isVoidElement } from '../../../../core/src/html/elements.js';
import { PAGE_END_MARKER, START_MARKER } from '../../../../core/src/html/markers.js';
import {
  descendants,
  findAttribute,
  fixedText,
  hasDynamicNames,
  type DocumentNode,
  type ElementNode,
} from '../../analyse/ir.js';
import { childrenOf } from '../../link/tables.js';
import {
  attributesOf,
  attributeText,
  contentValueOf,
  escapeFixed,
  formatOf,
  spreadCode,
  type BoundAttribute,
} from '../shared/attributes.js';
import { quote } from '../shared/module-writer.js';
import { mayStartWithNewline } from '../shared/placement.js';
import type { ServerEmitter } from './emitter.js';
import type { Output } from './output.js';

export function emitElement(element: ElementNode, out: Output, emitter: ServerEmitter): void {
  const { name } = element;
  const spread = emitStartTag(element, out, emitter);
  if (isVoidElement(name)) return;

  const children = childrenOf(element, emitter.program);
  const value = contentValueOf(element);
  const spreadValue = spread && `${spread}.get('value')?.value`;
  const shown = value ? emitter.value(value) : spreadValue;
  const showsValue = name === 'textarea' && shown && children.length === 0;
  if (dropsFirstNewline(name) && (showsValue || mayStartWithNewline(children))) out.html('\n');
  if (showsValue) out.term(`$$.escapeText(${shown})`);

  const outer = out.frame;
  if (name === 'select' && shown) {
    const inside = emitter.module.unique('frame');
    const condition = value ? '' : `!${spread}.has('value') ? ${outer} : `;
    out.statement(`const ${inside} = ${condition}$$.insideSelect(${outer}, ${shown});`);
    out.frame = inside;
  }
  emitter.nodes(children, out);
  out.frame = outer;
  out.html(`</${name}>`);
}

export function emitDocument(
  { doctype, html, head, body }: DocumentNode,
  out: Output,
  emitter: ServerEmitter,
): void {
  out.html(doctype);
  emitStartTag(html, out, emitter);
  // Extensions add nodes to both, and the markers tell the page's own from theirs.
  for (const part of [head, body]) {
    emitStartTag(part, out, emitter);
    out.html(START_MARKER);
    emitter.nodes(part.children, out);
    out.html(PAGE_END_MARKER);
    if (part === head && emitter.program.hasScopedStyles) out.call('$$.scopedLinks');
    out.html(`</${part.name}>`);
  }
  out.html('</html>');
}

/** Returns the variable that holds its attributes, if they are only known at run time. */
function emitStartTag(
  element: ElementNode,
  out: Output,
  emitter: ServerEmitter,
): string | undefined {
  const type = findAttribute(element, 'type');
  const model =
    element.name === 'input' && element.model ? emitter.expression(element.model) : undefined;
  const hasUnknownType =
    hasDynamicNames(element) || (type !== undefined && fixedText(type.value) === undefined);
  const { list, isSpread } = attributesOf(element, Boolean(model) && hasUnknownType);

  const spread = isSpread ? emitter.module.unique('attributes') : undefined;
  if (spread) {
    const code = spreadCode(element, emitter);
    out.statement(`const ${spread} = ${model ? `$$.withInputModel(${code}, ${model})` : code};`);
  }
  out.html(`<${element.name}`);
  for (const attribute of list) {
    if (typeof attribute === 'string') out.html(attribute);
    else emitAttribute(element, attribute, out, emitter);
  }
  if (spread) out.term(`$$.attributes(${spread})`);
  else if (model) emitModel(element, model, out, emitter);
  if (element.name === 'option') emitSelected(element, spread, out, emitter);
  out.html('>');
  return spread;
}

function emitAttribute(
  element: ElementNode,
  attribute: BoundAttribute,
  out: Output,
  emitter: ServerEmitter,
): void {
  const { name, value, refinements } = attribute;
  if (
    value?.kind !== 'parts' ||
    refinements.length > 0 ||
    formatOf(element, attribute) !== 'plainAttribute'
  ) {
    return out.term(`$$.attribute(${quote(name)}, ${attributeText(element, attribute, emitter)})`);
  }
  out.html(` ${name}="`);
  for (const part of value.parts) {
    if (typeof part === 'string') out.html(escapeFixed(part, true));
    else out.term(`$$.escapeAttribute(${emitter.expression(part)})`);
  }
  out.html('"');
}

function emitModel(input: ElementNode, model: string, out: Output, emitter: ServerEmitter): void {
  const type = fixedText(findAttribute(input, 'type')?.value)?.toLowerCase();
  if (type === 'checkbox' || type === 'radio') {
    out.term(
      `$$.checkedAttribute(${quote(type)}, ${model}, ${choiceOf(input, emitter) ?? '"on"'})`,
    );
  } else out.term(`$$.attribute("value", $$.toText(${model}))`);
}

function emitSelected(
  option: ElementNode,
  spread: string | undefined,
  out: Output,
  emitter: ServerEmitter,
): void {
  if (!emitter.program.hasSelects && !emitter.program.hasDynamicTags) return;
  const texts = option.children.flatMap((child) =>
    child.kind === 'text' || child.kind === 'element' ? descendants([child]) : [],
  );
  const isPlain = texts.every(({ kind }) => kind === 'text' || kind === 'element');
  const label = `$$.optionText(${emitter.text(isPlain ? texts.flatMap((node) => (node.kind === 'text' ? node.parts : [])) : [])})`;
  const value = spread
    ? `${spread}.has('value') ? ${spread}.get('value').value : ${label}`
    : (choiceOf(option, emitter) ?? label);
  out.term(`(${out.frame}.select ? $$.selectedAttribute(${out.frame}, ${value}) : "")`);
}

function choiceOf(element: ElementNode, emitter: ServerEmitter): string | undefined {
  const value = findAttribute(element, 'value')?.value;
  return value && (value.kind === 'bare' ? '""' : emitter.value(value));
}
