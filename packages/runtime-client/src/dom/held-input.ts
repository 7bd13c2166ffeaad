import { nodesIn, type Region } from './region.js';

const HELD = ['click', 'submit'];
/** These come shortly before a click or a keystroke, and are not held back. */
const HERALDS = ['pointerover', 'pointerdown', 'focusin'];

/** By each root node of a region that has no handlers yet. */
const holders = /* @__PURE__ */ new WeakMap<EventTarget, { held: Event[]; onInput(): void }>();

/**
 * Holds back the clicks and submissions in a region, and calls `onInput` at the first sign of one.
 * The returned function ends that, and can send them again in order.
 */
export function holdInput(place: Region, onInput: () => void): (resend: boolean) => void {
  const holder = { held: [] as Event[], onInput };
  const roots = nodesIn(place);
  for (const root of roots) holders.set(root, holder);
  // A listener that is there already is not added again.
  for (const type of [...HELD, ...HERALDS]) window.addEventListener(type, intercept, true);

  return (resend) => {
    for (const root of roots) if (holders.get(root) === holder) holders.delete(root);
    for (const event of holder.held.splice(0)) {
      const target = event.target as HTMLFormElement;
      if (!resend || !target.isConnected) continue;
      if (event.type === 'submit') target.requestSubmit((event as SubmitEvent).submitter);
      else target.dispatchEvent(new (event.constructor as typeof MouseEvent)(event.type, event));
    }
  };
}

function intercept(event: Event): void {
  const holder = holders.get(event.composedPath().findLast((node) => holders.has(node))!);
  if (!holder) return;
  holder.onInput();
  // A link that is opened elsewhere needs the real click, and no handler.
  const { ctrlKey, metaKey, shiftKey, altKey, target } = event as MouseEvent;
  const opensElsewhere =
    (ctrlKey || metaKey || shiftKey || altKey) && (target as Element).closest('a[href]');
  if (!HELD.includes(event.type) || opensElsewhere) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  holder.held.push(event);
}
