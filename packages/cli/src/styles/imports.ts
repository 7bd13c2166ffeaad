import { atRule, root as createRoot, type AtRule, type ChildNode, type Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { TAILWIND_STATEMENT } from './tailwind/directives.js';

/** `conditions` is all that follows the URL: a layer, `supports()` and media queries. */
export function parseImport({ params }: AtRule): { url: string | undefined; conditions: string } {
  const [first, ...rest] = parseValue(params).nodes;
  const isUrl = first?.type === 'function' && first.value.toLowerCase() === 'url';
  const url = isUrl ? first.nodes[0]?.value : first?.type === 'string' ? first.value : undefined;
  return { url, conditions: parseValue.stringify(rest).trim() };
}

/** Whether an `@import` stands where browsers heed it. */
export function isLeading(rule: AtRule): boolean {
  const mayPrecede = (node: ChildNode): boolean =>
    node.type === 'comment' ||
    (node.type === 'atrule' && /^(import|layer)$/i.test(node.name) && !node.nodes) ||
    (node.type === 'atrule' && TAILWIND_STATEMENT.test(node.name));
  const { parent } = rule;
  return parent?.type === 'root' && parent.nodes.slice(0, parent.index(rule)).every(mayPrecede);
}

/** Wraps an imported file in the at-rules that its import's conditions stand for. */
export function underConditions(content: Root, conditions: string): Root {
  const nodes = parseValue(conditions).nodes;
  const wrap = (name: string, params: string): void => {
    content = createRoot().append(atRule({ name, params }).append(content));
  };
  for (const name of ['layer', 'supports']) {
    const index = nodes.findIndex(({ value }) => value.toLowerCase() === name);
    if (index < 0) continue;
    const [node] = nodes.splice(index, 1);
    const inside = node.type === 'function' ? parseValue.stringify(node.nodes) : '';
    wrap(name, name === 'supports' ? `(${inside})` : inside);
  }
  const media = parseValue.stringify(nodes).trim();
  if (media) wrap('media', media);
  return content;
}
