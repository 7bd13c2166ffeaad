import { descendants, hasDynamicNames, type Node } from '../analyse/ir.js';
import type { Template } from '../analyse/template.js';
import type { Component } from '../declarations/components.js';

/** What a template holds, at any depth. */
export interface Contents {
  nodes: Node[];
  /** The components whose tags it has. */
  used: Component[];
  /** Those of them that it gives props whose names the compiler has not seen. */
  spreadTo: Component[];
  hasDynamicTags: boolean;
  hasNamedTags: boolean;
  hasBundles: boolean;
  hasSelects: boolean;
}

/** An unchanged template outlives its compilation, and need not be walked again. */
const known = new WeakMap<Template, Contents>();

export function contentsOf(template: Template): Contents {
  let contents = known.get(template);
  if (contents) return contents;
  const nodes = descendants(template.nodes);
  const tags = nodes.filter((node) => node.kind === 'component');
  contents = {
    nodes,
    used: [...new Set(tags.map(({ component }) => component))],
    spreadTo: tags.filter(hasDynamicNames).map(({ component }) => component),
    hasDynamicTags: nodes.some(({ kind }) => kind === 'dynamic'),
    hasNamedTags: nodes.some((node) => node.kind === 'dynamic' && node.mayBeName),
    hasBundles: nodes.some(({ kind }) => kind === 'bundle'),
    hasSelects: nodes.some((node) => node.kind === 'element' && node.name === 'select'),
  };
  known.set(template, contents);
  return contents;
}
