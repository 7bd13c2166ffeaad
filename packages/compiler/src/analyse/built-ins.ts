import type { TagAst } from '../parse/ast.js';
import { analyseBundle } from '../styles/bundle-tag.js';
import type { Context } from './context.js';
import type { Node } from './ir.js';
import { analyseSlotContents } from './slots.js';
import { pickAttributes, refuseContent } from './tag-checks.js';
import { analyseValue } from './values.js';

/** `undefined` if the tag is not a built-in component. */
export function analyseBuiltIn(tag: TagAst, context: Context): Node | undefined {
  const { start } = tag;
  switch (tag.name) {
    case 'ViewiAssets':
      pickAttributes(tag, [], context);
      refuseContent(tag, context);
      return { kind: 'assets', start };
    case 'CssBundle':
      return analyseBundle(tag, context);
    case 'Portal':
      return analysePortal(tag, context);
    case 'DelayRender':
      pickAttributes(tag, [], context);
      return { kind: 'delay', children: context.analyseNodes(tag.children, context), start };
    case 'ErrorBoundary':
      return analyseBoundary(tag, context);
    default:
      return undefined;
  }
}

function analysePortal(tag: TagAst, context: Context): Node {
  const { start } = tag;
  const { name, to } = pickAttributes(tag, ['name', 'to'], context);
  if (!name === !to) {
    context.report('prop_missing', start, {
      tag: 'Portal',
      what: 'either name or to',
      example: '<Portal name="modals" /> and <Portal to="modals">…</Portal>',
    });
  }
  if (to)
    return {
      kind: 'portal',
      to: analyseValue(to, context),
      children: context.analyseNodes(tag.children, { ...context, parent: undefined }),
      start,
    };
  refuseContent(tag, context);
  return { kind: 'outlet', name: name ? analyseValue(name, context) : { kind: 'bare' }, start };
}

function analyseBoundary(tag: TagAst, context: Context): Node {
  pickAttributes(tag, [], context);
  const slots = analyseSlotContents(tag, context);
  for (const { name, condition, start } of slots) {
    if ((name === 'default' || name === 'error') && !condition) continue;
    context.report('directive_misplaced', start, {
      name: 'This slot',
      tag: 'ErrorBoundary',
      fix: 'It takes its content and <slotContent name="error">, with no if.',
    });
  }
  return {
    kind: 'boundary',
    children: slots.find(({ name }) => name === 'default')?.children ?? [],
    fallback: slots.find(({ name }) => name === 'error'),
    start: tag.start,
  };
}
