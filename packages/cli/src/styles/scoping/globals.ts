import type { Node as CssNode, Root, Rule } from 'postcss';
import selectorParser, { type Node, type Pseudo } from 'postcss-selector-parser';

export function isGlobal(node: Node): boolean {
  return node.type === 'pseudo' && node.value === ':global';
}

export function isInGlobalBlock({ parent }: CssNode): boolean {
  return !!parent && ((parent as Rule).selector === ':global' || isInGlobalBlock(parent));
}

/** Leaves what `:global(…)` and `:global { … }` hold, since browsers know neither. */
export function unwrapGlobals(root: Root): void {
  const rules: Rule[] = [];
  root.walkRules(/:global/, (rule) => void rules.push(rule));
  for (const rule of rules) {
    if (rule.selector === ':global') rule.replaceWith(rule.nodes);
    else rule.selector = unwrapper.processSync(rule.selector);
  }
}

const unwrapper = selectorParser((list) => {
  const globals: Pseudo[] = [];
  list.walkPseudos((pseudo) => void (isGlobal(pseudo) && globals.push(pseudo)));
  for (const pseudo of globals.reverse()) {
    const inside = pseudo.nodes.join(',').trim();
    const follows = (pseudo.prev()?.type ?? 'combinator') !== 'combinator';
    // Written out, a list would split the selector, and `.a:global(b)` would become `.ab`.
    const needsIs = pseudo.length > 1 || (follows && !/^[.#[:]/.test(inside));
    const value = needsIs ? `:is(${inside})` : inside;
    pseudo.replaceWith(selectorParser.string({ value, spaces: pseudo.spaces }));
  }
});
