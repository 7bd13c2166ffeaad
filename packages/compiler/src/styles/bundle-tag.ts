import type { Context } from '../analyse/context.js';
import type { Node } from '../analyse/ir.js';
import { pickAttributes, refuseContent } from '../analyse/tag-checks.js';
import type { AttributeAst, Span, TagAst } from '../parse/ast.js';
import { ts } from '../typescript.js';
import { portablePath, shortHash } from './scope.js';

/** What a `<CssBundle>` asks for. */
export interface Bundle {
  /** The same for as long as it asks for the same. No component can have this name. */
  key: string;
  links: Span[];
  safelist: string[];
  combine: boolean;
  minify: boolean;
  purge: boolean;
  inline: boolean;
}

const EXAMPLES = {
  links: `links="{['/app.css', './print.css']}"`,
  safelist: `safelist="{['open', 'toast-*']}"`,
};

export function analyseBundle(tag: TagAst, context: Context): Node {
  const { start } = tag;
  const given = pickAttributes(
    tag,
    ['links', 'combine', 'minify', 'purge', 'inline', 'safelist'],
    context,
  );
  refuseContent(tag, context);
  if (!given.links)
    context.report('prop_missing', start, {
      tag: 'CssBundle',
      what: 'links',
      example: `<CssBundle ${EXAMPLES.links} />`,
    });

  const links = readList(given.links, 'links', context);
  const settings = {
    safelist: readList(given.safelist, 'safelist', context).flatMap(
      ({ text }) => text.match(/\S+/g) ?? [],
    ),
    combine: readFlag(given.combine, context),
    minify: readFlag(given.minify, context),
    purge: readFlag(given.purge, context),
    inline: readFlag(given.inline, context),
  };
  // Links may be relative to the template's folder.
  const folder = portablePath(context.declarations.root, `${context.component.templateFile}/..`);
  const hash = shortHash(JSON.stringify([folder, links.map(({ text }) => text), settings]));
  return { kind: 'bundle', bundle: { key: `bundle-${hash}`, links, ...settings }, start };
}

function readList(
  attribute: AttributeAst | undefined,
  name: keyof typeof EXAMPLES,
  { report }: Context,
): Span[] {
  if (!attribute) return [];
  const refuse = (offset: number): [] => {
    report('style_not_constant', offset, {
      name,
      what: 'a list of strings',
      example: EXAMPLES[name],
    });
    return [];
  };
  const [only, ...others] = attribute.value?.parts ?? [];
  if (!only) return refuse(attribute.name.start);
  if (others.length > 0 || only.kind === 'shorthand') return refuse(attribute.value!.start);
  if (only.kind === 'literal') return /^\s*\[/.test(only.text) ? refuse(only.start) : [only];

  const syntax = ts.createSourceFile('list.ts', only.text, ts.ScriptTarget.Latest);
  const [statement, extra] = syntax.statements;
  if (!statement || extra || !ts.isExpressionStatement(statement)) return refuse(only.start);
  const { expression } = statement;
  const items = ts.isArrayLiteralExpression(expression) ? expression.elements : [expression];
  return items.flatMap((item) => {
    const start = only.start + item.getStart(syntax);
    return ts.isStringLiteralLike(item) ? [{ text: item.text, start }] : refuse(start);
  });
}

function readFlag(attribute: AttributeAst | undefined, { report }: Context): boolean {
  if (!attribute?.value) return attribute !== undefined;
  const { name, value } = attribute;
  const text = value.text.replace(/^\{(.*)\}$/s, '$1').trim();
  if (text !== 'true' && text !== 'false')
    report('style_not_constant', value.start, {
      name: name.text,
      what: 'true or false',
      example: `<CssBundle links="/app.css" ${name.text} />`,
    });
  return text === 'true';
}
