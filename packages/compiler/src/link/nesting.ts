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
import { Ancestry, HIDDEN_INPUT, TEXT } from './ancestry.js';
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
      ancestry === Ancestry.none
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
        const child = `${name === TEXT ? 'Text' : `<${name}>`}${inside ? ` (in <${inside}>)` : ''}`;
        return void report('tag_misplaced', offset, {
          child,
          parent: `<${ancestry.culprit(name)}>`,
        });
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

function nameOf(element: ElementNode): string {
  const isHidden =
    element.name === 'input' &&
    fixedText(findAttribute(element, 'type')?.value)?.toLowerCase() === 'hidden';
  // Nothing of the page can end a custom element, and a malformed name has its own error.
  return isHidden
    ? HIDDEN_INPUT
    : /^[a-z][a-z0-9]*$|^annotation-xml$/i.test(element.name)
      ? element.name
      : 'custom-element';
}
