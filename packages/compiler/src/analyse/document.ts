import { isBlank, isElement, type NodeAst, type TagAst, type TemplateAst } from '../parse/ast.js';
import type { Context } from './context.js';
import { firstFlowDirective } from './control-flow.js';
import { analyseElement } from './element.js';
import type { DocumentNode } from './ir.js';

const METADATA = /^(base|link|meta|noscript|script|style|title)$/;

export function isDocument({ doctype, nodes }: TemplateAst): boolean {
  return (
    Boolean(doctype) ||
    nodes.some((node) => ['html', 'head', 'body'].some((name) => isElement(node, name)))
  );
}

/** The start tags of `<html>`, `<head>` and `<body>` may be left out, as in HTML. */
export function analyseDocument({ doctype, nodes }: TemplateAst, context: Context): DocumentNode {
  const start = doctype?.start ?? nodes[0].start;
  const implied = (name: string, children: NodeAst[]): TagAst => ({
    kind: 'element',
    name,
    start,
    attributes: [],
    children,
  });
  const refuse = (strays: NodeAst[]): void => {
    const stray = strays.find((node) => !isBlank(node));
    if (stray)
      context.report('document_structure', stray.start, {
        what: stray.kind === 'text' ? 'This text' : `This <${stray.name}>`,
      });
  };

  const written = nodes.find((node) => isElement(node, 'html'));
  if (written) refuse(nodes.filter((node) => node !== written));
  const html = written ?? implied('html', nodes);

  const rest = [...html.children];
  const takeUpTo = (index: number): NodeAst[] => rest.splice(0, index < 0 ? rest.length : index);
  const take = (name: string): TagAst | undefined => {
    const index = rest.findIndex((node) => isElement(node, name));
    if (index < 0) return undefined;
    refuse(takeUpTo(index));
    return rest.shift() as TagAst;
  };
  const isMetadata = (node: NodeAst): boolean =>
    isBlank(node) || (node.kind === 'element' && METADATA.test(node.name));
  const head =
    take('head') ?? implied('head', takeUpTo(rest.findIndex((node) => !isMetadata(node))));
  const body = take('body') ?? implied('body', rest.splice(0));
  refuse(rest);
  refuse([html, head, body].filter(firstFlowDirective));

  return {
    kind: 'document',
    doctype: doctype?.text ?? '<!DOCTYPE html>',
    html: analyseElement({ ...html, children: [] }, context),
    head: analyseElement(head, context),
    body: analyseElement(body, context),
    start,
  };
}
