import { isCodeAttribute } from '../../../core/src/html/attributes.js';
import type { TagAst } from '../parse/ast.js';
import { KNOWN_ELEMENTS } from '../parse/tag-names.js';
import { markElement } from '../styles/scope.js';
import { analyseBindings } from './bindings.js';
import type { Context } from './context.js';
import { findAttribute, fixedText, isFixed, type ElementNode } from './ir.js';

const UNSUPPORTED = /^(plaintext|frameset|frame)$/;

export function analyseElement(tag: TagAst, context: Context): ElementNode {
  const { name, start } = tag;
  const element: ElementNode = {
    kind: 'element',
    name,
    start,
    ...analyseBindings(tag, context),
    children: context.analyseNodes(tag.children, { ...context, parent: name }),
  };
  if (!/^[a-z][\p{L}\p{N}_:.-]*$/u.test(name)) context.report('tag_name_invalid', start, { name });
  if (UNSUPPORTED.test(name)) {
    context.report('tag_unsupported', start, {
      what: `<${name}>`,
      fix: 'Use <pre> or <iframe> instead.',
    });
  }
  if (name === 'template' && findAttribute(element, 'shadowrootmode')) {
    context.report('tag_unsupported', start, {
      what: 'A declarative shadow root',
      fix: 'Attach the shadow root in a custom element.',
    });
  }
  checkCase(tag, context);
  checkAttributes(element, context);
  checkModel(element, context);
  if (context.component.styleScope) markElement(element, context.component.styleScope);
  return element;
}

/** `<counter>` would silently be an element that no browser knows. */
function checkCase({ name, start }: TagAst, { declarations, report }: Context): void {
  if (KNOWN_ELEMENTS.has(name) || name.includes('-')) return;
  const component = declarations.components.nameInAnyCase(name);
  if (component) report('component_case', start, { name, component });
}

function checkAttributes({ name: tag, attributes, start }: ElementNode, context: Context): void {
  for (const attribute of attributes) {
    if (attribute.kind !== 'named') {
      if (/^(script|animate|set)$/.test(tag))
        context.report('attribute_unsafe', start, { name: 'A spread or a dynamic name', tag });
      continue;
    }
    const name = attribute.name.toLowerCase();
    const isCode =
      isCodeAttribute(name) || (/^(animate|set)$/.test(tag) && name === 'attributename');
    if (isCode && !isFixed(attribute.value))
      context.report('attribute_unsafe', attribute.start, { name, tag });
  }
}

function checkModel(element: ElementNode, context: Context): void {
  const { name, model } = element;
  const refuse = (what: string, offset: number, fix: string): void =>
    context.report('directive_misplaced', offset, { name: what, tag: name, fix });
  const type = fixedText(findAttribute(element, 'type')?.value)?.toLowerCase();
  const value = findAttribute(element, 'value');

  if (name === 'textarea' && element.children.length > 0 && (model ?? value)) {
    refuse(
      `Content beside ${model ? 'model' : 'value'}`,
      element.children[0].start,
      'Remove one of the two.',
    );
  }
  if (!model) return;
  if (!/^(input|textarea|select)$/.test(name)) {
    refuse('model', model.start, 'Use it on an input, a textarea, a select or a component.');
  } else if (name === 'input' && /^(file|submit|reset|button|image)$/.test(type ?? '')) {
    refuse(
      `model with type="${type}"`,
      model.start,
      'Handle its (change) or (click) event instead.',
    );
  }
  const mayBeChoice =
    name === 'input' &&
    (type === 'checkbox' || type === 'radio' || (!type && findAttribute(element, 'type')));
  const rival = findAttribute(element, 'checked') ?? (mayBeChoice ? undefined : value);
  if (rival)
    refuse(
      `${rival.name} beside model`,
      rival.start,
      'Remove it, and give the field that first value.',
    );
}
