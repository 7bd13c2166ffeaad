import {
  MAX_RECURSION_DEPTH,
  MAX_RECURSIVE_TAGS,
  recursionError,
} from '../../../core/src/component/recursion.js';
import { currentOwner, onDispose, type Owner } from '../reactivity/owner.js';
import { Mount } from './mount.js';

/** Where a component that holds recursive tags stands among others that do. */
interface Level {
  depth: number;
  /** Shared by all the levels under the outermost one. */
  tree: { isRefused?: boolean };
}

const ALWAYS_FITS = 12;
/** As arguments they take 128 kB of stack. A count of frames would shrink as code is optimised. */
const SPARE_SLOTS = 16_000;

const levels = /* @__PURE__ */ new WeakMap<Owner, Level>();
let count = 0;
let ballast: number[] | undefined;

/** Asked before a recursive or dynamic tag is mounted. Past a limit, it reports the error. */
export function mayDescend(name: string): boolean {
  const owner = currentOwner();
  const { depth, tree } = levelOf(owner);
  if (tree.isRefused) return false;
  if (depth === 0) return true;

  const isTooDeep = depth >= MAX_RECURSION_DEPTH || (depth >= ALWAYS_FITS && !hasStackLeft());
  if (isTooDeep || count >= MAX_RECURSIVE_TAGS) {
    // An error ends only its own component, so each branch of the tree would go on to the limit.
    tree.isRefused = true;
    setTimeout(() => (tree.isRefused = false));
    owner.fail(recursionError(name, isTooDeep ? depth : undefined));
    return false;
  }
  count++;
  onDispose(() => count--);
  return true;
}

/** A template with many blocks in one another can use up the stack before the limit is reached. */
function hasStackLeft(): boolean {
  try {
    Reflect.apply(isNaN, null, (ballast ??= Array<number>(SPARE_SLOTS).fill(0)));
    return true;
  } catch {
    return false;
  }
}

function levelOf(owner: Owner): Level {
  while (owner.parent && !(owner instanceof Mount)) owner = owner.parent;
  let level = levels.get(owner);
  if (!level) {
    let outer: Level | undefined;
    for (let above = owner.parent; above && !outer; above = above.parent) outer = levels.get(above);
    levels.set(owner, (level = { depth: outer ? outer.depth + 1 : 0, tree: outer?.tree ?? {} }));
  }
  return level;
}
