import type { Node, SlotContent } from '../../analyse/ir.js';
import type { Program } from '../../link/program.js';

/**
 * How the browser finds a block's nodes. Both targets must agree on it.
 * - `fill`: they are all that the parent holds.
 * - `element`: they are one element.
 * - `markers`: they lie between two plain markers, which the parent writes.
 * - `labelled`: the block writes its own markers, to say what it rendered.
 */
export type Placement = 'fill' | 'element' | 'markers' | 'labelled';

export function placementOf(node: Node, siblings: Node[], program: Program): Placement {
  if (node.kind === 'document') return 'fill';
  if (
    node.kind !== 'component' &&
    node.kind !== 'slot' &&
    node.kind !== 'foreach' &&
    node.kind !== 'delay'
  )
    return 'labelled';
  if (siblings.length === 1) return 'fill';
  return program.soleElementOf([node]) ? 'element' : 'markers';
}

/** The slot that this content only passes on. If that one is not given, neither is this. */
export function forwardedSlot({ children }: SlotContent): string | undefined {
  const shown = children.filter(
    (node) =>
      node.kind !== 'text' || node.parts.some((part) => typeof part !== 'string' || part.trim()),
  );
  const [only] = shown;
  return shown.length === 1 && only.kind === 'slot' && only.children.length === 0
    ? only.name
    : undefined;
}

/** Whether content could begin with a line break, which the parser would drop after `<pre>`. */
export function mayStartWithNewline([first]: Node[]): boolean {
  if (!first || first.kind === 'element') return false;
  return (
    first.kind !== 'text' || typeof first.parts[0] !== 'string' || first.parts[0].startsWith('\n')
  );
}

export type BlockNode = Exclude<Node, { kind: 'text' | 'element' }>;

/** The block that has its parent to itself, if one has. */
export function fillingBlock(nodes: Node[], program: Program): BlockNode | undefined {
  return nodes.length === 1 && placementOf(nodes[0], nodes, program) === 'fill'
    ? (nodes[0] as BlockNode)
    : undefined;
}
