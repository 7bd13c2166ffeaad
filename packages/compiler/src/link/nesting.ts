import {
  childLists,
  findAttribute,
  fixedText,
  type ComponentNode,
  type ElementNode,
  type Node,
} from '../analyse/ir.js';
import type { Component } from '../declarations/components.js';
import type { Report } from '../diagnostics/diagnostic.js';
import { misplaced, TEXT } from '../parse/misplaced.js';
import { Ancestry } from './ancestry.js';
import type { Program } from './program.js';
import { childrenOf } from './tables.js';

type Path = readonly string[];

/** What a component puts into the element that holds its tag. */
interface Outline {
  /** For each kind of element in it, the shortest way there from its root. */
  paths: Map<string, Path>;
  /** The elements around each slot. `null` where the content lands somewhere unknown. */
  slots: Map<string, Path | null>;
}

/** Reports markup that a browser would rearrange, also where it spans several components. */
export function checkNesting(component: Component, program: Program, report: Report): void {
  const check = (nodes: Node[], ancestry: Ancestry): void => {
    for (const node of nodes) {
      if (node.kind === 'element')
        check(
          childrenOf(node, program),
          descend(ancestry, [nameOf(node)], node.start) ?? Ancestry.none,
        );
      else if (node.kind === 'component') checkTag(node, ancestry);
      else if (node.kind === 'text') descend(ancestry, showsText(node) ? [TEXT] : [], node.start);
      else
        for (const list of childLists(node))
          check(list, landsElsewhere(node) ? Ancestry.none : ancestry);
    }
  };

  const checkTag = (node: ComponentNode, ancestry: Ancestry): void => {
    const { paths, slots } = outlineOf(node.component, program);
    const relevant =
      // A document inside another template has an error of its own.
      ancestry === Ancestry.none || program.documentOf(node.component)
        ? []
        : [...paths.values()].filter((path) => path.length === 1 || ancestry.isFragile);
    const fits = relevant.every((path) => descend(ancestry, path, node.start, node.component.name));
    for (const { name, children } of node.slots) {
      const path = fits ? slots.get(name) : null;
      const inside = path?.reduce<Ancestry | undefined>((line, step) => line?.with(step), ancestry);
      check(children, inside ?? Ancestry.none);
    }
  };

  const descend = (
    from: Ancestry,
    path: Path,
    offset: number,
    inside?: string,
  ): Ancestry | undefined => {
    let ancestry = from;
    for (const name of path) {
      const next = ancestry.with(name);
      if (!next) {
        return void report(
          'tag_misplaced',
          offset,
          misplaced(name, ancestry.culprit(name), inside),
        );
      }
      ancestry = next;
    }
    return ancestry;
  };

  check(program.nodesOf(component), Ancestry.none);
}

function outlineOf(component: Component, program: Program): Outline {
  const outline: Outline = { paths: new Map(), slots: new Map() };
  const note = (path: Path): void => {
    const name = path.at(-1)!;
    if (path.length < (outline.paths.get(name)?.length ?? Infinity)) outline.paths.set(name, path);
  };

  const visit = (nodes: Node[], path: Path | null): void => {
    for (const node of nodes) {
      if (node.kind === 'element') {
        const inside = path && [...path, nameOf(node)];
        if (inside) note(inside);
        visit(childrenOf(node, program), inside);
      } else if (node.kind === 'text') {
        if (path?.length === 0 && showsText(node)) note([TEXT]);
      } else if (node.kind === 'component') {
        const inner = outlineOf(node.component, program);
        if (path) for (const rest of inner.paths.values()) note([...path, ...rest]);
        for (const { name, children } of node.slots) {
          const around = inner.slots.get(name);
          visit(children, path && around ? [...path, ...around] : null);
        }
      } else {
        if (node.kind === 'slot' && !outline.slots.has(node.name))
          outline.slots.set(node.name, path);
        for (const list of childLists(node)) visit(list, landsElsewhere(node) ? null : path);
      }
    }
  };

  // A component that contains itself sees the part of its outline that is known by then.
  return program.remember('outline', component, outline, () => {
    visit(program.nodesOf(component), []);
    return outline;
  });
}

function landsElsewhere({ kind }: Node): boolean {
  return kind === 'portal' || kind === 'dynamic';
}

function showsText({ parts }: Node & { kind: 'text' }): boolean {
  return parts.some((part) => typeof part !== 'string' || /[^\t\n\f\r ]/.test(part));
}

/** With the attribute, if it has one, that changes how a browser nests it. */
function nameOf(element: ElementNode): string {
  const { name } = element;
  const textOf = (attribute: string): string =>
    fixedText(findAttribute(element, attribute)?.value)?.toLowerCase() ?? '';
  if (name === 'input' && textOf('type') === 'hidden') return 'input type="hidden"';
  if (
    name === 'annotation-xml' &&
    /^(text\/html|application\/xhtml\+xml)$/.test(textOf('encoding'))
  )
    return 'annotation-xml encoding="text/html"';
  return name;
}
