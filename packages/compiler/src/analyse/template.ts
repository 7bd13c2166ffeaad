import type { Component } from '../declarations/components.js';
import type { Declarations } from '../declarations/declarations.js';
import { reporter, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { NodeAst, TemplateAst } from '../parse/ast.js';
import { parseTemplate } from '../parse/parse-template.js';
import type { Decoded } from '../source/decode.js';
import type { Source } from '../source/source.js';
import type { Context } from './context.js';
import { analyseDocument, isDocument } from './document.js';
import type { Node } from './ir.js';
import { analyseNodes } from './nodes.js';

/** One component's template. It depends on the classes, but on no other template. */
export interface Template {
  source: Source;
  nodes: Node[];
  /** The members and global entries that it names. */
  used: ReadonlySet<string>;
  diagnostics: Diagnostic[];
}

export function analyseTemplate(
  { source, problem }: Decoded,
  component: Component,
  declarations: Declarations,
): Template {
  const diagnostics: Diagnostic[] = problem ? [problem] : [];
  const report = reporter(source, diagnostics);
  const used = new Set<string>();
  const isComponent = (name: string): boolean => declarations.components.byName.has(name);
  // How many line breaks end a file depends on the editor, and must not show in the page.
  const ast = problem ? undefined : parseTemplate(trimEnd(source.text), isComponent, report);
  if (!ast) return { source, nodes: [], used, diagnostics };

  let lastId = 0;
  const context: Context = {
    component,
    declarations,
    report,
    variables: new Map(),
    refs: new Set(refsIn(ast.nodes)),
    parent: undefined,
    used,
    nextId: () => ++lastId,
    analyseNodes,
  };
  const nodes = isDocument(ast)
    ? [analyseDocument(ast, context)]
    : analyseNodes(trimEdges(ast), context);
  return { source, nodes, used, diagnostics };
}

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && '\t\n\f '.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** Also takes the white space that stands between the markup and a comment at either end. */
function trimEdges({ nodes }: TemplateAst): NodeAst[] {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first?.kind === 'text') {
    for (const part of first.parts) {
      if (part.kind !== 'literal' || (part.text = part.text.replace(/^[\t\n\f ]+/, ''))) break;
    }
  }
  if (last?.kind === 'text') {
    for (const part of last.parts.toReversed()) {
      if (part.kind !== 'literal' || (part.text = trimEnd(part.text))) break;
    }
  }
  return nodes;
}

function refsIn(nodes: NodeAst[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'text') return [];
    const own = node.attributes
      .filter(({ name }) => name.text[0] === '#')
      .map(({ name }) => name.text.slice(1));
    return [...own, ...refsIn(node.children)];
  });
}
