import { nodesIn, type Region } from './region.js';

const HELD = ['click', 'submit'];
/** These come shortly before a click or a keystroke, and are not held back. */
const HERALDS = ['pointerover', 'pointerdown', 'focusin'];

/**
 * Holds back the clicks and submissions in a region that has no handlers yet, and calls `onInput`
 * at the first sign of one. The returned function ends that, and can send them again in order.
 */
export function holdInput(place: Region, onInput: () => void): (resend: boolean) => void {
  const held: Event[] = [];
  const listener = (event: Event): void => {
    const target = event.target as Element;
    if (!nodesIn(place).some((node) => node.contains(target))) return;
    onInput();
    // A link that is opened elsewhere needs the real click, and no handler.
    const { ctrlKey, metaKey, shiftKey, altKey } = event as MouseEvent;
    const opensElsewhere = (ctrlKey || metaKey || shiftKey || altKey) && target.closest('a[href]');
    if (!HELD.includes(event.type) || opensElsewhere) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    held.push(event);
  };
  const types = [...HELD, ...HERALDS];
  for (const type of types) window.addEventListener(type, listener, true);

  return (resend) => {
    for (const type of types) window.removeEventListener(type, listener, true);
    for (const event of held.splice(0)) {
      const target = event.target as HTMLFormElement;
      if (!resend || !target.isConnected) continue;
      if (event.type === 'submit') target.requestSubmit((event as SubmitEvent).submitter);
      else target.dispatchEvent(new (event.constructor as typeof MouseEvent)(event.type, event));
    }
  };
}
