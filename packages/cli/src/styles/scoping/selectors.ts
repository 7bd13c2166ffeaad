import type { AtRule, Container, Node as CssNode, Root, Rule } from 'postcss';
import selectorParser, { type Node, type Pseudo, type Selector } from 'postcss-selector-parser';
import type { Report } from '../../../../compiler/src/diagnostics/diagnostic.js';
import { scopeAttribute, type StyleScope } from '../../../../compiler/src/styles/scope.js';
import { isGlobal, unwrapGlobals } from './globals.js';

/** There is one of each for the whole page, whichever template wrote it. */
const PAGE_WIDE = /^(html|body|:root|::view-transition.*)$/i;

const parser = selectorParser();

/** Reports and removes the rules whose selectors cannot be read. */
export function checkSelectors(root: Root, isScoped: boolean, report: Report): void {
  root.walkRules((rule) => {
    if (isKeyframe(rule)) return;
    const { offset } = rule.source!.start!;
    try {
      parser.astSync(rule.selector).walkPseudos((pseudo) => {
        const isEmpty = pseudo.length === 0 || pseudo.some((inner) => !String(inner).trim());
        if (isScoped && isGlobal(pseudo) && isEmpty && rule.selector !== ':global')
          report('style_global_invalid', offset + pseudo.sourceIndex);
      });
    } catch {
      report('style_syntax', offset, { reason: 'this selector is malformed' });
      rule.remove();
    }
  });
}

/** Limits each selector to the elements that carry the scope's attribute. */
export function scopeSelectors(root: Root, scope: StyleScope): void {
  const attribute = `[${scopeAttribute(scope)}]`;
  const visit = (parent: Container, isWeighted: boolean): void => {
    for (const node of [...(parent.nodes ?? [])]) {
      if (node.type === 'atrule') visit(node, isWeighted);
      if (node.type !== 'rule' || isKeyframe(node) || node.selector === ':global') continue;
      const list = parser.astSync(node.selector);
      const weighted = list.map((selector) => scopeSelector(selector, attribute, isWeighted));
      node.selector = list.toString();
      visit(node, weighted.every(Boolean));
    }
  };
  visit(root, false);
  unwrapGlobals(root);
}

/**
 * Only the first attribute counts towards specificity, so scoping changes no rule's rank among the
 * others of its file. Gives whether the selector has such an attribute now.
 */
function scopeSelector(selector: Selector, attribute: string, isWeighted: boolean): boolean {
  for (const compound of compoundsOf(selector)) {
    if (!needsScope(compound)) continue;
    const choices = compound.find(isChoice);
    if (choices && compound.every(selectorParser.isPseudo) && hasOwnReach(choices)) {
      const weighted = choices.map((inner) => scopeSelector(inner, attribute, isWeighted));
      isWeighted ||= weighted.every(Boolean) && choices.value === ':is';
      continue;
    }
    const mark = selectorParser.string({ value: isWeighted ? `:where(${attribute})` : attribute });
    const element: Node | undefined = compound.find(selectorParser.isPseudoElement);
    const last = compound.at(-1)!;
    // The white space at a selector's ends belongs to its first and last nodes.
    if (element) {
      [mark.spaces.before, element.spaces.before] = [element.spaces.before, ''];
      selector.insertBefore(element as Pseudo, mark);
    } else {
      last.spaces.after = '';
      selector.insertAfter(last as Pseudo, mark);
    }
    isWeighted = true;
  }
  return isWeighted;
}

function compoundsOf(selector: Selector): Node[][] {
  const compounds: Node[][] = [[]];
  for (const node of selector.nodes) {
    if (node.type === 'combinator') compounds.push([]);
    else if (node.type !== 'comment') compounds.at(-1)!.push(node);
  }
  return compounds.filter((compound) => compound.length > 0);
}

function needsScope(compound: Node[]): boolean {
  if (compound.some((node) => node.type === 'nesting' || isPageWide(node))) return false;
  // In `:global(a):hover` nothing is left to scope.
  return !(compound.some(isGlobal) && compound.every(selectorParser.isPseudo));
}

function isPageWide({ type, value }: Node): boolean {
  return (type === 'tag' || type === 'pseudo') && PAGE_WIDE.test(value);
}

function isChoice(node: Node): node is Pseudo {
  return node.type === 'pseudo' && /^:(is|where)$/.test(node.value);
}

/** Whether a choice may stand for an element outside the scope, as `:is(html.dark, .night)` does. */
function hasOwnReach(choices: Pseudo): boolean {
  return choices.some((inner) => !compoundsOf(inner as Selector).every(needsScope));
}

function isKeyframe({ parent }: Rule): boolean {
  return /keyframes$/i.test((parent as CssNode as AtRule).name ?? '');
}
