import type { View } from '../../../runtime-client/src/components/view.js';
import { hooks } from '../../../runtime-client/src/development/hooks.js';
import type { Region } from '../../../runtime-client/src/dom/region.js';
import { documentBlock } from '../../../runtime-client/src/page/document.js';
import type { Stage } from './stage.js';

/** The stages that have a component in the document, oldest first. */
const entered = new Set<Stage>();

/** Makes the element to mount a view in. The document is as it was once the stage has closed. */
export function enterDocument(view: View, stage: Stage): HTMLElement {
  if (view.document) lendDocument(stage);
  tagFormData();
  reportRejections(stage);
  const root = document.body.appendChild(document.createElement('div'));

  const followLink = (event: Event): void => {
    const link = (event.target as Element).closest?.('a[href]');
    if (event.defaultPrevented || !link || !root.contains(link)) return;
    event.preventDefault();
    stage.route.clientRoute.navigate(link.getAttribute('href')!, { external: true });
  };
  document.addEventListener('click', followLink);

  const { failed } = hooks;
  hooks.failed = stage.report;

  stage.onClose(() => {
    if (hooks.failed === stage.report) hooks.failed = failed;
    document.removeEventListener('click', followLink);
    root.remove();
  });
  return root;
}

/** `HttpClient` knows a form by this tag, which happy-dom's class lacks. */
function tagFormData(): void {
  if (Symbol.toStringTag in FormData.prototype) return;
  Object.defineProperty(FormData.prototype, Symbol.toStringTag, { value: 'FormData' });
}

/** Nothing awaits an async handler. Vitest leaves its rejection to a listener, if there is one. */
function reportRejections(stage: Stage): void {
  if (entered.size === 0) process.on('unhandledRejection', reportToNewest);
  entered.add(stage);
  stage.onClose(() => {
    entered.delete(stage);
    if (entered.size === 0) process.off('unhandledRejection', reportToNewest);
  });
}

function reportToNewest(error: unknown): void {
  [...entered].at(-1)?.report(error);
}

/** A page whose layout is a whole document gets a `<head>` of its own to fill. */
function lendDocument(stage: Stage): void {
  const { head, documentElement, body } = document;
  const roots = [documentElement, body].map((node) => [node, node.cloneNode() as Element]);
  head.replaceWith(document.createElement('head'));
  // After an empty page, the runtime renders as for a navigation and expects no server HTML.
  const nothing = (): void => {};
  documentBlock({} as Region, nothing, nothing);

  stage.onClose(() => {
    document.head.replaceWith(head);
    for (const [node, before] of roots) {
      for (const name of node.getAttributeNames()) node.removeAttribute(name);
      for (const { name, value } of before.attributes) node.setAttribute(name, value);
    }
  });
}
