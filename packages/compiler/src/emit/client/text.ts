import { TEXT, type Step } from '../../../../core/src/html/plan.js';
import type { TextNode } from '../../analyse/ir.js';
import { escapeFixed } from '../shared/attributes.js';
import { hasCalls, type Emitter } from '../shared/expressions.js';
import { origin, type Fragment } from './fragment.js';

export function emitText(node: TextNode, fragment: Fragment, emitter: Emitter): Step {
  const { parts, isRaw } = node;
  if (parts.every((part) => typeof part === 'string')) {
    fragment.html += isRaw ? parts.join('') : escapeFixed(parts.join(''));
    return '';
  }
  fragment.html += ' ';
  bindText(node, fragment.next(), fragment, emitter);
  return TEXT;
}

export function bindText(
  { parts, isRaw }: TextNode,
  target: string,
  fragment: Fragment,
  emitter: Emitter,
): void {
  const { start } = parts.find((part) => typeof part !== 'string')!;
  const text = emitter.text(parts, isRaw ? 'toJson' : 'toText');
  fragment.update(
    `$$.setText(${target}, ${text}${origin(start, emitter)})`,
    hasCalls({ kind: 'parts', parts }),
  );
}

export function isBoundText({ parts }: TextNode): boolean {
  return parts.some((part) => typeof part !== 'string');
}
