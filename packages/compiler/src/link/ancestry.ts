import { parse, parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { TEXT } from '../parse/misplaced.js';
import { isSvgOnly } from '../parse/tag-names.js';
import { breaksSelect, withoutOldSelects } from './selects.js';

/** Ancestors that can be ended by an element at any depth below them. */
const FRAGILE = /^(p|a|button|form|li|dd|dt|nobr|svg|math|select|option|optgroup|ruby|noscript)$/;

/** SVG has elements of these names too. */
const SHARED_WITH_SVG = /^(a|script|style|title)$/;

/**
 * A line of nested elements, each a name with any attribute that bears on its parsing. Each line is
 * put to parse5's tree builder once.
 */
export class Ancestry {
  static readonly none = new Ancestry([]);

  readonly isFragile: boolean;
  readonly #children = new Map<string, Ancestry | undefined>();

  private constructor(readonly names: readonly string[]) {
    this.isFragile = names.some((name) => FRAGILE.test(name));
  }

  /** The line with `name` added, or `undefined` if a browser would not leave it there. */
  with(name: string): Ancestry | undefined {
    if (!this.#children.has(name)) {
      this.#children.set(name, this.extend(name));
    }
    return this.#children.get(name);
  }

  private extend(name: string): Ancestry | undefined {
    if ((name === 'div' || name === 'span') && name === this.names.at(-1)) return this;
    const names = [...this.names, name];
    if (!survivesParsing(names)) return undefined;
    // Where a page is hydrated, its content is only text. Tracking pixels put an <img> in <head>.
    return new Ancestry(name === 'noscript' ? [name] : names);
  }

  /** The ancestor to blame for `name` not fitting: the one that it fits above, but not below. */
  culprit(name: string): string {
    for (let from = this.names.length - 1; from >= 0; from--) {
      const line = this.names.slice(from);
      if (survivesParsing(line) && !survivesParsing([...line, name])) return line[0];
    }
    return this.names.at(-1) ?? 'body';
  }
}

function survivesParsing(line: readonly string[]): boolean {
  // A component may start in the middle of a drawing.
  const isDrawing = isSvgOnly(line.find((name) => !SHARED_WITH_SVG.test(name)) ?? '');
  if (breaksSelect(line)) return false;
  const names = withoutOldSelects(isDrawing ? ['svg', ...line] : line);
  const isDocument = names[0] === 'head' || names[0] === 'body';
  const html = names.map((name, index) => (name === TEXT ? 'x' : `<${name} id=${index}>`)).join('');
  const options = { scriptingEnabled: false };
  let parent: Tree.ParentNode = isDocument
    ? (parse(`<!doctype html>${html}`, options).childNodes[1] as Tree.Element)
    : parseFragment(html, options);

  for (const [index, name] of names.entries()) {
    const children: Tree.ChildNode[] = ((parent as Tree.Template).content ?? parent).childNodes;
    if (name === TEXT) return children.some(({ nodeName }) => nodeName === TEXT);
    const child = children.find(
      (node): node is Tree.Element =>
        'attrs' in node &&
        node.attrs.some((attr) => attr.name === 'id' && attr.value === `${index}`),
    );
    if (child?.tagName.toLowerCase() !== name.split(' ')[0].toLowerCase()) return false;
    if (name === 'noscript' && names.indexOf(name) < index) return false;
    parent = child;
  }
  return true;
}
