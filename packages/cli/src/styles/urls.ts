import type { Declaration, Root } from 'postcss';
import parseValue, { type Node } from 'postcss-value-parser';

/** Gives the new URL, or nothing to leave it as it is. `offset` is its place in the file. */
type Rewrite = (url: string, offset: number) => string | undefined;

export function rewriteUrls(root: Root, rewrite: Rewrite): void {
  root.walkDecls((declaration) => {
    if (!/(url|image-set)\(/i.test(declaration.value) || isIgnored(declaration)) return;
    const { prop, raws, source } = declaration;
    const start = source!.start!.offset + prop.length + (raws.between?.length ?? 0);
    const value = parseValue(raws.value?.raw ?? declaration.value);
    value.walk((node) => {
      for (const target of urlsIn(node)) {
        const url = rewrite(target.value, start + target.sourceIndex);
        if (url !== undefined) target.value = url;
      }
    });
    declaration.value = value.toString();
  });
}

function urlsIn(node: Node): Node[] {
  if (node.type !== 'function') return [];
  if (/^url$/i.test(node.value)) return node.nodes.slice(0, 1);
  return /image-set$/i.test(node.value) ? node.nodes.filter(({ type }) => type === 'string') : [];
}

function isIgnored(declaration: Declaration): boolean {
  const before = declaration.prev();
  return before?.type === 'comment' && before.text === 'viewi-ignore';
}
