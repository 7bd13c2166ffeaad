import { hasDynamicNames, type ElementNode, type Value } from '../../analyse/ir.js';
import { contentValueOf } from '../shared/attributes.js';
import { hasCalls, type Emitter } from '../shared/expressions.js';
import { origin, type Fragment } from './fragment.js';
import { isBoundText } from './text.js';

/** Binds what an input, a select or a textarea shows. */
export function emitControl(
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

export function textareaValue(element: ElementNode): Value | undefined {
  if (element.name !== 'textarea') return undefined;
  const [content] = element.children;
  return (
    contentValueOf(element) ??
    (content?.kind === 'text' && isBoundText(content)
      ? { kind: 'parts', parts: content.parts }
      : undefined)
  );
}
