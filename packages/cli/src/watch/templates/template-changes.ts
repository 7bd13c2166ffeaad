// What the browser must know of an edit, besides the new view.
import { isFixed, type ElementNode, type Node } from '../../../../compiler/src/analyse/ir.js';
import type { BrowserViewUpdate } from '../../../../core/src/development/protocol.js';

/** One version of a template. */
export interface Version {
  text: string;
  /** At any depth, in the order of the source. */
  nodes: Node[];
}

interface TagSite {
  offset: number;
  /** From the most telling to the least. */
  likenesses: string[];
}

/** Pairs the component tags of two versions: first those written alike, then the rest in order. */
export function tagMoves(before: Version, now: Version): BrowserViewUpdate['moves'] {
  const moves: BrowserViewUpdate['moves'] = {};
  const [old, fresh] = [tagsOf(before), new Set(tagsOf(now))];
  for (const level of [0, 1, 2]) {
    for (const { offset, likenesses } of old.filter((tag) => !(tag.offset in moves))) {
      const match = [...fresh].find((tag) => tag.likenesses[level] === likenesses[level]);
      if (match && fresh.delete(match)) moves[offset] = match.offset;
    }
  }
  return moves;
}

/** No view sets these, as the server has written them and no navigation changes them. */
export function rootAttributes(before: Version, now: Version): BrowserViewUpdate['rootAttributes'] {
  const [old, fresh] = [before.nodes[0], now.nodes[0]];
  if (old?.kind !== 'document' || fresh?.kind !== 'document') return [];
  return (['html', 'head', 'body'] as const).flatMap((element) => {
    const [was, is] = [fixedAttributes(old[element]), fixedAttributes(fresh[element])];
    return [...new Set([...was.keys(), ...is.keys()])]
      .filter((name) => !is.has(name) || ![undefined, was.get(name)].includes(is.get(name)))
      .map((name): [string, string, string | null] => [element, name, is.get(name) ?? null]);
  });
}

/** A script runs only when the browser parses it. */
export function changesScripts(before: Version, now: Version): boolean {
  const scripts = ({ text, nodes }: Version): string =>
    nodes
      .filter((node) => node.kind === 'element' && node.name === 'script')
      .map(({ start }) => text.slice(start).split(/<\/script/i, 1)[0])
      .join();
  return scripts(before) !== scripts(now);
}

function tagsOf({ text, nodes }: Version): TagSite[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'component' && node.kind !== 'dynamic') return [];
    const name = node.kind === 'component' ? node.component.name : '';
    const tag = text.slice(node.start, text.indexOf('>', node.start) + 1);
    const line = text.slice(text.lastIndexOf('\n', node.start) + 1).split('\n', 1)[0];
    return [{ offset: node.start, likenesses: [name + tag + line.trim(), name + tag, name] }];
  });
}

/** An attribute that is bound has no text here. */
function fixedAttributes({ attributes }: ElementNode): Map<string, string | undefined> {
  const found = new Map<string, string | undefined>();
  for (const attribute of attributes) {
    if (attribute.kind !== 'named') continue;
    const { name, value } = attribute;
    found.set(name, value.kind === 'literal' ? value.text : isFixed(value) ? '' : undefined);
  }
  return found;
}
